//! QR codes.

use super::node::Node;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::{Error, ErrorKind};
use qrcodegen::{QrCode, QrCodeEcc};
use serde::{Deserialize, Serialize};

/// The first of some addresses that a code can hold: its place among them, and its code as SVG.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Qr(pub Vec<String>);

/// Whether a link may lead there.
pub(super) fn is_web_address(address: &str) -> bool {
    let scheme = address.split_inclusive(':').next().unwrap_or("");
    ["http:", "https:", "mailto:"].iter().any(|allowed| scheme.eq_ignore_ascii_case(allowed))
}

pub(super) fn qr_code(address: &str) -> Result<Node, &'static str> {
    /// The blank margin, in squares.
    const QUIET: i32 = 4;
    /// A phone cannot read a denser code from a screen.
    const LONGEST: usize = 1_200;
    const TOO_LONG: &str = "This link is too long for a QR code.";
    if !is_web_address(address) {
        return Err(
            "A QR code needs an address that starts with https:, http: or mailto:, so that a phone can open it.",
        );
    }
    if address.len() > LONGEST {
        return Err(TOO_LONG);
    }
    let code = QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low).map_err(|_| TOO_LONG)?;
    let squares = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark = squares.filter(|&(x, y)| code.get_module(x, y));
    let outline: String = dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET, y + QUIET)).collect();
    let side = code.size() + 2 * QUIET;
    let picture = Node::element("svg", [Node::element("path", []).with("d", outline)]);
    let picture = picture.with("viewBox", format!("0 0 {side} {side}")).with("class", "qr").with("data-testid", "qr");
    Ok(picture.with("role", "img").with("aria-label", "QR code of the link"))
}

impl Query for Qr {
    type Answer = (u32, Node);
    const NAME: &str = "qr";

    fn answer(self, _: &mut Session) -> Result<(u32, Node), Error> {
        let mut refusal = "";
        for (at, address) in (0..).zip(&self.0) {
            match qr_code(address) {
                Ok(code) => return Ok((at, code)),
                Err(why) => refusal = why,
            }
        }
        Err(Error::new(ErrorKind::Unsupported, refusal))
    }
}
