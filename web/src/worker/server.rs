//! The worker's side.

use js_sys::{Array, Uint8Array};
use linrank_playground::{Handler, Query, Session, dispatch};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

struct Request<'a> {
    query: JsValue,
    session: &'a mut Session,
}

impl Handler for Request<'_> {
    type Output = Option<Vec<u8>>;

    fn handle<Q: Query>(self) -> Self::Output {
        let query: Q = serde_wasm_bindgen::from_value(self.query).ok()?;
        postcard::to_allocvec(&query.answer(self.session)).ok()
    }
}

fn reply(session: &mut Session, request: &Array) -> Option<Uint8Array> {
    if !request.get(2).is_undefined() {
        *session = Session::new(serde_wasm_bindgen::from_value(request.get(2)).ok()?);
    }
    let outcome = dispatch(&request.get(0).as_string()?, Request { query: request.get(1), session })??;
    Some(outcome.as_slice().into())
}

pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let mut session = Session::default();
    let sender = scope.clone();
    // An exception reaches the page as an `error` event, and the page starts another worker.
    let on_message = move |event: &web_sys::Event| {
        let reply = reply(&mut session, &event.unchecked_ref::<MessageEvent>().data().unchecked_into());
        sender.post_message(&reply.unwrap_throw()).unwrap_throw();
    };
    gloo::events::EventListener::new(&scope, "message", on_message).forget();
    scope.post_message(&JsValue::NULL).unwrap_throw();
}
