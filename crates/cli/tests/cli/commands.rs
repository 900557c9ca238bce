use crate::{shell, with_file};

#[test]
fn the_exit_status_tells_answers_refusals_and_bad_input_apart() {
    for (arguments, status) in [
        ("infer I", 0),
        ("infer K", 1),
        ("infer '(I'", 2),
        ("infer ''", 2),
        ("infer --system f I", 2),
        ("infer --file missing", 2),
        ("infer --system any-rank --latex I", 0),
        ("infer --system any-rank --predict I", 2),
        ("reduce K", 0),
        ("reduce Ω", 1),
        ("reduce --max-steps 2 '2 I'", 1),
        ("reduce --max-size 50 '3 3'", 1),
        ("derive K", 1),
        ("derive --system paper --format svg I", 0),
        ("unify 'a = a -o b'", 1),
        ("unify 'a ='", 2),
        ("rank 'a &'", 2),
        ("census --size 3", 0),
        ("census --size 99", 1),
        ("link '(I'", 2),
        ("check input", 2),
        ("derive --json I | sed 's/axiom/magic/' | linrank check -", 1),
        ("derive --json 'I I' | sed 's/\"index\":\"1\"/\"index\":\"2\"/' | linrank check", 1),
    ] {
        let outcome = shell(&format!("linrank {arguments}"));
        assert_eq!(
            (outcome.status, outcome.stderr.contains("error")),
            (status, status != 0),
            "{arguments}: {}",
            outcome.stderr
        );
    }
}

#[test]
fn a_term_comes_as_an_argument_a_file_or_standard_input_in_any_encoding() {
    let expected = shell("linrank infer --json '2 (λx.x)'").stdout;
    let utf16: Vec<u8> = "\u{feff}# twice\r\n2 (λx.x)\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for content in [&utf16[..], b"\xef\xbb\xbf2 (\\x.x)", b"# caf\xe9\r2\xa0(\\x.x)\r"] {
        for line in
            ["linrank infer --json --file input", "linrank --json infer < input", "linrank infer --json - < input"]
        {
            assert_eq!(with_file(content, line).stdout, expected, "{line}");
        }
    }
}

#[test]
fn with_lines_a_failing_term_does_not_stop_the_rest() {
    let content = "I I\n\n# a comment\nK\n(I\n2 I\n";
    let outcome = with_file(content, "linrank infer --lines --json --file input");
    let results: Vec<_> = outcome
        .json()
        .iter()
        .map(|row| row["b"].as_str().or(row["error"]["kind"].as_str()).unwrap().to_owned())
        .collect();
    assert_eq!((outcome.status, results.join(" ")), (2, "1 unused-binder syntax 3".into()));
    assert!(with_file(content, "linrank infer --lines --file input").stderr.contains("input:5:1"));
}

#[test]
fn an_error_in_a_long_line_shows_only_its_surroundings() {
    let outcome = with_file(format!("{}){}", "λx.".repeat(50_000), " y".repeat(50_000)), "linrank infer < input");
    assert!(outcome.stderr.len() < 700 && outcome.stderr.contains('^'), "{}", outcome.stderr);
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for command in ["reduce 100000", "infer --json --lines --file input", "completions bash", "derive --json '50 I'"] {
        let outcome = with_file("I I\n".repeat(20_000), &format!("(linrank {command}; echo $? >&2) | head -c 1"));
        assert_eq!((outcome.stdout.len(), outcome.stderr.as_str()), (1, "0\n"), "{command}");
    }
}

#[test]
fn every_shell_gets_completions() {
    for name in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(shell(&format!("linrank completions {name}")).stdout.contains("max-steps"), "{name}");
    }
}

#[test]
fn an_error_is_shown_whatever_characters_surround_it() {
    let odd =
        ["𝜆", "\u{200b}", "\u{301}", "中", "\t", "\u{1b}", "\u{2028}", "\u{202e}", "(", ")", "x.", &"é".repeat(70)];
    let lines: Vec<String> =
        (0..odd.len().pow(3)).map(|n| format!("{}{}§{}", odd[n % 12], odd[n / 12 % 12], odd[n / 144])).collect();
    let outcome = with_file(lines.join("\n"), "linrank infer --lines --file input");
    assert_eq!((outcome.status, outcome.stderr.matches("error[syntax]").count()), (2, lines.len()));
    assert!(!outcome.stderr.contains('\u{1b}'));
}

#[test]
fn judge_exits_with_1_unless_the_claim_holds() {
    for (text, status) in [("|- I : a -o a", 0), ("|- I : (a -o b) -o a -o b", 0), ("|- I : a", 1), ("I", 2)] {
        let outcome = shell(&format!("linrank judge --json '{text}'"));
        assert_eq!((outcome.status, outcome.json()[0]["holds"] == true), (status, status == 0), "{text}");
    }
}

#[test]
fn growth_gives_the_same_counts_in_every_format() {
    let result = &shell("linrank growth --json --vary n,m --at m=5 --to 3 'n (m I)'").json()[0];
    assert_eq!((&result["standing"], &result["from"]), (&"exact".into(), &0.into()));
    assert_eq!((&result["formula"], &result["rows"][3]["steps"]["leftmost"]), (&"n*m + 2*n + 1".into(), &"22".into()));
    assert!(shell("linrank growth --csv --at m=5 --to 3 'n (m I)'").stdout.contains("\n3,5,22"));
    assert!(shell("linrank growth --svg --log 'n I'").stdout.starts_with("<svg"));
    let refused = shell("linrank growth --vary q 'n I'");
    assert!(refused.status != 0 && refused.stderr.contains("Choose `n`"), "{}", refused.stderr);
}

#[test]
fn a_census_lists_each_typable_term_with_its_counts() {
    let lines = shell("linrank census --size 4 --list").json();
    assert_eq!(lines.len(), 29);
    assert!(lines.iter().all(|line| line["b"] == line["steps"]["leftmost"] && line["type"].is_string()));
}

#[test]
fn only_a_theorem_makes_a_derivation_prove_the_steps() {
    for (rules, certified, proves) in
        [("quantitative", true, true), ("erasing", false, true), ("any-rank", false, true), ("affine", false, false)]
    {
        let verdict = &shell(&format!("linrank derive --json --system {rules} '2 I' | linrank check --json")).json()[0];
        assert_eq!((&verdict["certified"], &verdict["proves_steps"]), (&certified.into(), &proves.into()), "{rules}");
    }
}
