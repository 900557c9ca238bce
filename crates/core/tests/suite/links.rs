use crate::random::Random;
use crate::support::{rows, text};
use linrank_core::{ErrorKind, Link, Reading, Strategy, System};
use proptest::prelude::{Strategy as _, prop, prop_compose};
use proptest::sample::select;

fn awkward_text(longest: usize) -> impl proptest::strategy::Strategy<Value = String> {
    let alphabet: Vec<char> = "λ𝜆x₁ .()[]<>*_~`&=#%+\\\n\"'!".chars().collect();
    prop::collection::vec(select(alphabet), 0..=longest).prop_map(String::from_iter)
}

prop_compose! {
    fn links()(
        term in awkward_text(400),
        system in select(System::ALL),
        strategy in prop::option::of(select(Strategy::ALL)),
        reading in select(Reading::ALL),
        captions in prop::collection::vec(awkward_text(5), 0..=2),
    ) -> Link {
        let mut link = Link::new(&term);
        (link.system, link.strategy, link.reading) = (system, strategy, reading);
        link.options = captions.into_iter().map(|caption| ("caption".into(), caption)).collect();
        link
    }
}

#[test]
fn any_state_survives_a_link_made_of_safe_characters() {
    Random { seed: 1, cases: 400 }.check(links(), |link| {
        let fragment = link.encode();
        assert!(
            fragment[1..].chars().all(|c| c.is_ascii_alphanumeric() || "%&=.-".contains(c)) && !fragment.ends_with('.')
        );
        assert_eq!(Link::decode(&format!("https://example.org/a/{fragment}")), (link, None));
    });
    assert!(Link::new(&"(λx.x) ".repeat(200)).encode().starts_with("#z="));
}

#[test]
fn a_damaged_link_keeps_what_can_be_read() {
    for (fragment, term) in [
        ("#term=I%20I%C", Some("I I%C")),
        ("#term=I&system=nonsense", Some("I")),
        ("#term=%CEx", Some("\u{fffd}x")),
        ("#z=abc", None),
        ("#z=abc&term=I", Some("I")),
        ("#hello", None),
        ("#term=I&%7A=abc", Some("I")),
    ] {
        let (link, damage) = Link::decode(fragment);
        assert_eq!(
            (link.term.as_deref(), damage.map(|error| error.kind())),
            (term, Some(ErrorKind::Syntax)),
            "{fragment}"
        );
    }
    let packed = Link::new(&"(λx.x) ".repeat(200)).encode();
    assert!((4..packed.len()).all(|end| Link::decode(&packed[..end]).1.is_some()));
}

#[test]
fn a_link_that_unpacks_to_gigabytes_is_refused() {
    use base64::Engine;
    use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress, create_comp_flags_from_zip_params};
    // After a full flush, the block for one megabyte can be repeated as often as we like.
    let mut compressor = CompressorOxide::new(create_comp_flags_from_zip_params(9, 15, 0));
    let mut block = || {
        let mut out = vec![0; 1 << 16];
        let (_, _, written) = compress(&mut compressor, &vec![b'x'; 1 << 20], &mut out, TDEFLFlush::Full);
        out[..written].to_vec()
    };
    let bomb = [block(), block().repeat(3000)].concat();
    let (link, damage) = Link::decode(&format!("#z={}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(bomb)));
    assert_eq!(
        (link.term, damage.unwrap().to_string()),
        (None, "The link unpacks to more than the limit of 13 MiB.".into())
    );
}

#[test]
fn links_of_version_1_still_open() {
    for row in rows("fixtures/v1/links.jsonl") {
        let (link, damage) = Link::decode(text(&row["link"]));
        assert_eq!((link.term.as_deref(), damage), (row["term"].as_str(), None), "{row}");
        assert_eq!(link.system.name(), row["system"].as_str().unwrap_or("paper"));
        assert_eq!(link.reading.name(), row["reading"].as_str().unwrap_or("auto"));
        assert_eq!(link.strategy.map(Strategy::name), row["strategy"].as_str());
    }
}
