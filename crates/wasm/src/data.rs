//! Terms and types as linked JavaScript objects. They are built from the leaves up, so any depth
//! works, and a part that a type repeats is one object.

use js_sys::{Array, Object, Reflect};
use linrank_core::{Judgement, Report, Sequence, Term, TermShape, TypeId, TypeRef, TypeShape};
use std::collections::HashMap;
use wasm_bindgen::JsValue;

fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (key, value) in fields {
        // Setting a field of a new plain object cannot fail.
        let _ = Reflect::set(&object, &JsValue::from_str(key), value);
    }
    object.into()
}

fn term(term: &Term) -> JsValue {
    let mut parts: Vec<JsValue> = Vec::new();
    for subterm in term.subterms().rev() {
        let mut part = || parts.pop().unwrap_or_default();
        let node = match subterm.shape() {
            TermShape::Free(name) => object(&[("kind", "free".into()), ("name", name.into())]),
            TermShape::Bound { name, index } => {
                object(&[("kind", "bound".into()), ("name", name.into()), ("index", index.into())])
            }
            TermShape::Lam(name, _) => object(&[("kind", "lam".into()), ("name", name.into()), ("body", part())]),
            TermShape::App(..) => object(&[("kind", "app".into()), ("function", part()), ("argument", part())]),
        };
        parts.push(node);
    }
    parts.pop().unwrap_or_default()
}

/// The types of one judgement that have been built.
#[derive(Default)]
struct Types(HashMap<TypeId, JsValue>);

impl Types {
    fn ty(&mut self, root: TypeRef<'_>) -> JsValue {
        let mut pending = vec![root];
        while let Some(&ty) = pending.last() {
            let waiting = pending.len();
            if !self.0.contains_key(&ty.id()) {
                let parts = ty.sides().into_iter().flat_map(|(members, result)| members.members().chain([result]));
                pending.extend(parts.filter(|part| !self.0.contains_key(&part.id())));
                if pending.len() > waiting {
                    continue;
                }
                self.0.insert(ty.id(), self.node(ty));
            }
            pending.pop();
        }
        self.built(root)
    }

    fn built(&self, ty: TypeRef<'_>) -> JsValue {
        self.0.get(&ty.id()).cloned().unwrap_or_default()
    }

    /// Its parts must have been built.
    fn node(&self, ty: TypeRef<'_>) -> JsValue {
        match ty.shape() {
            TypeShape::Var(number) => object(&[("kind", "var".into()), ("number", number.into())]),
            TypeShape::Lolli(from, to) => {
                object(&[("kind", "linear".into()), ("from", self.built(from)), ("to", self.built(to))])
            }
            TypeShape::Arrow(members, to) => {
                let members: Array = members.members().map(|member| self.built(member)).collect();
                object(&[("kind", "arrow".into()), ("members", members.into()), ("to", self.built(to))])
            }
            // The tight constants are in multi-types only, and a typing has none.
            _ => JsValue::UNDEFINED,
        }
    }

    fn sequence(&mut self, sequence: Sequence<'_>) -> JsValue {
        sequence.members().map(|member| self.ty(member)).collect::<Array>().into()
    }
}

fn judgement(judgement: &Judgement) -> [(&'static str, JsValue); 2] {
    let mut types = Types::default();
    let declaration =
        |(name, members): (&str, _)| object(&[("name", name.into()), ("members", types.sequence(members))]);
    let env: Array = judgement.env().map(declaration).collect();
    [("env", env.into()), ("type", types.ty(judgement.ty()))]
}

/// Gives `result` a field `data`, with whatever terms and types the report has.
pub fn attach(result: &JsValue, report: &Report) {
    let Some(start) = report.term() else { return };
    let mut fields = vec![("term", term(start))];
    fields.extend(report.typing().into_iter().flat_map(|typing| judgement(typing.judgement())));
    let predicted = report.typing().and_then(|typing| Some(typing.prediction()?.normal_form()));
    let normal_form = predicted.or_else(|| report.reduction()?.normal_form().ok());
    fields.extend(normal_form.map(|end| ("normal_form", term(end))));
    // `result` is a plain object too.
    let _ = Reflect::set(result, &"data".into(), &object(&fields));
}
