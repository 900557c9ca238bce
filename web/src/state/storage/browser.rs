//! The browser's local storage, behind a trait so that tests can stand in for it.

pub trait Storage {
    /// Storage that is blocked reads as empty.
    fn get(&self, key: &str) -> Option<String>;
    /// Says whether it worked.
    fn set(&self, key: &str, value: &str) -> bool;

    fn text(&self, key: &str) -> String {
        self.get(key).unwrap_or_default()
    }
}

pub struct Local;

fn local() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

impl Storage for Local {
    fn get(&self, key: &str) -> Option<String> {
        local()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        local().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }
}
