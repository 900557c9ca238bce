//! Links: the state of the page in an address's fragment. See `docs/links.md`.
//!
//! Links go into slides and papers, so whatever decodes today must decode the same way for good.

use crate::limits::{LINK_BYTES, Limit};
use crate::{Error, ErrorKind, Reading, Strategy, System};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Brackets, `*`, `_` and `~` are encoded too, since Markdown and chat programs act on them.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.');
/// A fragment longer than this is compressed, if that makes it shorter.
const LONG: usize = 500;

/// What a link holds.
///
/// ```
/// use linrank_core::Link;
///
/// let fragment = Link::new("(λx.x x) I").encode();
/// assert_eq!(fragment, "#term=%28%CE%BBx.x%20x%29%20I");
/// assert_eq!(Link::decode(&fragment).0.term.as_deref(), Some("(λx.x x) I"));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Link {
    /// The source text.
    pub term: Option<String>,
    /// The type system.
    pub system: System,
    /// The strategy, if it is not left to the system.
    pub strategy: Option<Strategy>,
    /// How runs of letters are read.
    pub reading: Reading,
    /// Every other key with its value, in order. `system=auto` is among them.
    pub options: Vec<(String, String)>,
}

impl Link {
    /// A link to a source text, with every option at its default.
    pub fn new(term: &str) -> Self {
        Self { term: Some(term.into()), ..Self::default() }
    }

    /// The fragment, starting with `#`.
    pub fn encode(&self) -> String {
        let mut pairs: Vec<(&str, &str)> = self.term.iter().map(|term| ("term", term.as_str())).collect();
        pairs.extend((self.system != System::default()).then(|| ("system", self.system.name())));
        pairs.extend(self.strategy.map(|strategy| ("strategy", strategy.name())));
        pairs.extend((self.reading != Reading::Auto).then(|| ("reading", self.reading.name())));
        pairs.extend(self.options.iter().map(|(key, value)| (key.as_str(), value.as_str())));
        let pair = |(key, value): &(&str, &str)| format!("{}={}", escape(key), escape(value));
        let plain = pairs.iter().map(pair).collect::<Vec<String>>().join("&");
        if plain.len() > LONG {
            let packed =
                escape(&URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(plain.as_bytes(), 6)));
            if packed.len() + 2 < plain.len() {
                return format!("#z={packed}");
            }
        }
        format!("#{plain}")
    }

    /// Reads a fragment or a whole address. If it is damaged, the error says how, and the link holds
    /// whatever could still be read.
    pub fn decode(address: &str) -> (Self, Option<Error>) {
        Self::decode_within(address, LINK_BYTES)
    }

    /// [`Link::decode`], which gives up with [`Limit::Link`] if the fragment is, or unpacks to, more than `bytes`.
    #[doc(hidden)]
    pub fn decode_within(address: &str, bytes: usize) -> (Self, Option<Error>) {
        let mut room = bytes.min(LINK_BYTES);
        let fragment = address.split_once('#').map_or(address, |(_, fragment)| fragment);
        let mut link = Self::default();
        if fragment.len() > room {
            return (link, Some(Limit::Link.into()));
        }
        let (mut damage, mut failure) = (None, None);
        for pair in fragment.split('&') {
            match pair.strip_prefix("z=") {
                None => link.read(pair, &mut damage),
                // A part that fails to unpack may have taken long, so no other is tried.
                Some(_) if failure.is_some() => {}
                Some(packed) => match unpack(packed, &mut room) {
                    Ok(inner) => inner.split('&').for_each(|pair| link.read(pair, &mut damage)),
                    Err(error) => failure = Some(error),
                },
            }
        }
        (link, failure.or(damage))
    }

    fn read(&mut self, pair: &str, damage: &mut Option<Error>) {
        const MOST_OPTIONS: usize = 10_000;
        if pair.is_empty() || (damage.is_some() && !pair.contains('=')) {
            return;
        }
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        let (key, value) = (unescape(key, damage), unescape(value, damage));
        let outcome = match key.as_str() {
            _ if !pair.contains('=') => Err(damaged("a part of it has no `=`")),
            "term" => crate::check_source_size(value.len()).map(|()| self.term = Some(value)),
            "z" => Err(damaged("it has a compressed part where none can be")),
            // `auto` is no system, so it stays among the options.
            "system" if value != "auto" => value.parse().map(|system| self.system = system),
            "strategy" => value.parse().map(|strategy| self.strategy = Some(strategy)),
            "reading" => value.parse().map(|reading| self.reading = reading),
            _ if self.options.len() == MOST_OPTIONS => Err(damaged("it has over 10,000 parts")),
            _ => {
                self.options.push((key, value));
                Ok(())
            }
        };
        if let Err(error) = outcome {
            damage.get_or_insert(error);
        }
    }
}

fn damaged(how: &str) -> Error {
    Error::new(
        ErrorKind::Syntax,
        format!("This link is damaged: {how}. It may have been cut short when it was copied."),
    )
}

fn escape(text: &str) -> String {
    let mut escaped = utf8_percent_encode(text, ENCODED).to_string();
    // A full stop at the end of an address is taken for the end of the sentence.
    if escaped.ends_with('.') {
        escaped.replace_range(escaped.len() - 1.., "%2E");
    }
    escaped
}

/// `+` is a space, as in forms. A real `+` is always written `%2B`.
fn unescape(text: &str, damage: &mut Option<Error>) -> String {
    let is_escape = |rest: &str| rest.get(..2).is_some_and(|hex| hex.bytes().all(|byte| byte.is_ascii_hexdigit()));
    let bytes: Vec<u8> = percent_decode_str(&text.replace('+', " ")).collect();
    let decoded = String::from_utf8(bytes);
    if decoded.is_err() || !text.split('%').skip(1).all(is_escape) {
        damage.get_or_insert_with(|| damaged("it has a broken `%` escape"));
    }
    decoded.unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned())
}

/// Each compressed part is charged against `room` even if it is nearly empty, which bounds the number of parts.
fn unpack(packed: &str, room: &mut usize) -> Result<String, Error> {
    let broken = || damaged("its compressed part does not unpack");
    let compressed = URL_SAFE_NO_PAD.decode(percent_decode_str(packed).collect::<Vec<u8>>()).map_err(|_| broken())?;
    match decompress_to_vec_zlib_with_limit(&compressed, *room) {
        Ok(bytes) => {
            *room = room.checked_sub(bytes.len().max(1 << 16)).ok_or(Limit::Link)?;
            String::from_utf8(bytes).map_err(|_| broken())
        }
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(Limit::Link.into()),
        Err(_) => Err(broken()),
    }
}
