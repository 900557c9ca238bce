//! Follows a value only when it has stopped changing, so that work on it does not slow down typing.

use crate::settled;
use yew::prelude::*;

const PAUSE_MS: u32 = 400;

#[hook]
pub fn use_at_rest<T: Clone + PartialEq + 'static>(value: &T) -> T {
    let at_rest = use_state(|| value.clone());
    let (setter, is_behind) = (at_rest.setter(), *at_rest != *value);
    use_effect_with(value.clone(), move |value| {
        let value = value.clone();
        let pause = is_behind.then(|| settled::later(PAUSE_MS, move || setter.set(value)));
        move || drop(pause)
    });
    (*at_rest).clone()
}
