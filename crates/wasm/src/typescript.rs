//! The package's TypeScript types: `types.d.ts`, and a union for each of the core's lists of choices.
//!
//! wasm-bindgen takes them as constants, so the unions are written out at compile time.

#![allow(dead_code, reason = "the lint sees no use in the sections that wasm-bindgen writes")]

use linrank_core::print::DocumentClass;
use linrank_core::{Calculus, Reading, Strategy, System, TypeStyle};
use wasm_bindgen::prelude::*;

/// The line `export type Choice = "first" | "second";`, from `Choice::ALL`.
macro_rules! union_of {
    ($choice:ident) => {{
        const LINE: &Line = &{
            let mut line = Line::EMPTY;
            line.push(concat!("export type ", stringify!($choice), " = \""));
            let mut at = 0;
            while at < $choice::ALL.len() {
                if at > 0 {
                    line.push("\" | \"");
                }
                line.push($choice::ALL[at].name());
                at += 1;
            }
            line.push("\";");
            line
        };
        LINE.as_str()
    }};
}

#[wasm_bindgen(typescript_custom_section)]
const SYSTEM: &str = union_of!(System);
#[wasm_bindgen(typescript_custom_section)]
const STRATEGY: &str = union_of!(Strategy);
#[wasm_bindgen(typescript_custom_section)]
const READING: &str = union_of!(Reading);
#[wasm_bindgen(typescript_custom_section)]
const TYPE_STYLE: &str = union_of!(TypeStyle);
#[wasm_bindgen(typescript_custom_section)]
const CALCULUS: &str = union_of!(Calculus);
#[wasm_bindgen(typescript_custom_section)]
const DOCUMENT_CLASS: &str = union_of!(DocumentClass);
#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

/// A string that can grow in a constant. To outgrow it is a compile error.
struct Line {
    bytes: [u8; Self::CAPACITY],
    len: usize,
}

impl Line {
    const CAPACITY: usize = 1024;
    const EMPTY: Self = Self { bytes: [0; Self::CAPACITY], len: 0 };

    const fn push(&mut self, text: &str) {
        let (_, free) = self.bytes.split_at_mut(self.len);
        let (room, _) = free.split_at_mut(text.len());
        room.copy_from_slice(text.as_bytes());
        self.len += text.len();
    }

    const fn as_str(&self) -> &str {
        let (written, _) = self.bytes.split_at(self.len);
        match str::from_utf8(written) {
            Ok(text) => text,
            Err(_) => panic!("only whole strings are pushed"),
        }
    }
}
