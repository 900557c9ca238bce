//! Reads an argument, a file or standard input, and never more of it than the limit needs.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

pub const NO_INPUT: &str = "There is nothing to read. Give it as an argument, with --file, or on standard input.

Usage: linrank infer '(\\x.x x) (\\y.y)'
For more information, try '--help'.";

/// A text, and what to call it in messages.
pub struct Source {
    pub text: String,
    pub name: Option<String>,
}

/// Input of over `limit` bytes is returned cut short but still over the limit, for the core to refuse.
pub fn read(argument: Option<&str>, file: Option<&Path>, limit: usize) -> Result<Source, String> {
    if let Some(text) = argument.filter(|&text| text != "-") {
        return Ok(Source { text: linrank_core::decode(text.as_bytes()), name: None });
    }
    if file.is_none() && argument.is_none() && io::stdin().is_terminal() {
        return Err(NO_INPUT.into());
    }
    let file = file.filter(|&path| path != Path::new("-"));
    let name = file.map(|path| path.display().to_string());
    let bytes = match file {
        Some(path) => File::open(path).and_then(|file| start_of(file, limit)),
        None => start_of(io::stdin().lock(), limit),
    };
    let bytes =
        bytes.map_err(|error| format!("Cannot read {}: {error}", name.as_deref().unwrap_or("standard input")))?;
    let text = if bytes.len() > 2 * limit + 2 { " ".repeat(limit + 1) } else { linrank_core::decode(&bytes) };
    Ok(Source { text, name })
}

/// UTF-16 takes up to twice the bytes of UTF-8, and two for its mark.
fn start_of(reader: impl Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(2 * limit as u64 + 3).read_to_end(&mut bytes)?;
    Ok(bytes)
}
