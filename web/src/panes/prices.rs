//! Numbers of tokens, in words.

use linrank_playground::readable;

/// `1 token`, `2 tokens`
pub fn tokens(decimal: &str) -> String {
    format!("{} token{}", readable(decimal), if decimal == "1" { "" } else { "s" })
}
