//! Runs xtask on machines whose programs are small scripts.
#![cfg(target_os = "linux")]

mod machine;
mod phases;
mod setup;
