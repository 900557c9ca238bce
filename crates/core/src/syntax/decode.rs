//! Bytes of a file to text.

use crate::Error;
use crate::limits::{Limit, MAX_SOURCE_BYTES};

/// The characters that Windows-1252 gives to the bytes 0x80 to 0x9f. For every other byte it agrees with Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark.
/// Lines end in `\n` in the result.
///
/// ```
/// assert_eq!(linrank_core::decode(b"\xff\xfe\xbb\x03x\0.\0x\0\r\0\n\0"), "λx.x\n");
/// ```
pub fn decode(bytes: &[u8]) -> String {
    let zeros = |parity: usize| bytes.iter().take(4096).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let wide = (zeros(0) + zeros(1)) * 8 > bytes.len().min(4096);
    // `λ` in UTF-8 shows that any stray bytes are damage. In Windows-1252 it would be `Î»`.
    let has_lambda = || bytes.windows(2).any(|pair| pair == "λ".as_bytes());
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, ..] => String::from_utf8_lossy(bytes).into_owned(),
        _ if wide && zeros(1) >= zeros(0) => utf16(bytes, u16::from_le_bytes),
        _ if wide => utf16(bytes, u16::from_be_bytes),
        _ if std::str::from_utf8(bytes).is_ok() || has_lambda() => String::from_utf8_lossy(bytes).into_owned(),
        _ => bytes.iter().map(|&byte| windows_1252(byte)).collect(),
    };
    let text = text.trim_start_matches('\u{feff}');
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() }
}

fn windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|at| WINDOWS_1252.chars().nth(at.into()));
    special.unwrap_or(byte.into())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let chars = bytes.chunks(4).map(|four| four.try_into().ok().map(unit).and_then(char::from_u32));
    chars.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Refuses a source text of this many bytes if it is over [`MAX_SOURCE_BYTES`], so that a caller
/// need not read it first.
pub fn check_source_size(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_SOURCE_BYTES { Err(Limit::Source.into()) } else { Ok(()) }
}
