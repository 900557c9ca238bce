//! The browser's storage, behind a trait so that tests can stand in for it.

pub trait Storage {
    /// Storage that is blocked reads as empty.
    fn get(&self, key: &str) -> Option<String>;
    /// Says whether it worked.
    fn set(&self, key: &str, value: &str) -> bool;

    fn text(&self, key: &str) -> String {
        self.get(key).unwrap_or_default()
    }
}

pub enum Browser {
    /// It lasts, and all tabs share it.
    Local,
    /// It ends with its tab.
    Session,
}

impl Browser {
    fn area(&self) -> Option<web_sys::Storage> {
        let window = gloo::utils::window();
        match self {
            Self::Local => window.local_storage().ok()?,
            Self::Session => window.session_storage().ok()?,
        }
    }
}

impl Storage for Browser {
    fn get(&self, key: &str) -> Option<String> {
        self.area()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.area().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }
}
