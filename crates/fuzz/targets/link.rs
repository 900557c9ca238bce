//! Any text as a link. What could be read must survive being written again.

#![no_main]

use linrank_core::Link;

libfuzzer_sys::fuzz_target!(|address: &str| {
    let (link, _) = Link::decode(address);
    assert_eq!(Link::decode(&link.encode()), (link, None));
});
