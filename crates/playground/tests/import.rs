//! Opening a file that was written for another tool.

mod support;

use linrank_playground::{Import, Imported, LESSONS, Query, Session, outline};
use support::slides::{flaws, texts};

fn imported(file: &str) -> Imported {
    Import(file.into()).answer(&mut Session::default()).unwrap()
}

fn assert_opens(file: &str, slides: &[&str], said: &[&str]) -> String {
    let Imported { deck, changes } = imported(file);
    assert_eq!(texts(&deck), slides, "{deck}");
    assert_eq!(flaws(&deck), [""; 0], "{deck}");
    assert!(said.iter().all(|words| changes.iter().any(|change| change.contains(words))), "{changes:?}");
    assert_eq!(imported(&deck).deck, deck);
    deck
}

#[test]
fn pandocs_slides_start_at_headings() {
    let file = "---\ntitle: \"Types\"\nauthor:\n  - A\n  - B\nheader-includes:\n  - \\usepackage{x}\n  - \\newcommand{\\t}{\\tau}\n---\n\n\
        # Part\n\n## One {.fragile}\n\n$\\t$\n\n::: notes\nSecret\n:::\n\nTwo\n---\n\n::: columns\n- \\(x\\)\n:::\n\n### Block\n\n```\n## code\n```\n\n* * *\n\nEnd";
    let slides = ["TypesA,B", "Part", "Oneτ", "TwoxBlock##code", "End"];
    assert_opens(file, &slides, &["first slide", "heading starts a slide (2 times)", "underlined", "notes", "macros"]);
    assert_opens("% Title\n% A; B\n\n# One\n\n- a\n\n# Two\n\n- b", &["TitleA,B", "Onea", "Twob"], &["became ##"]);
    assert_opens("One\n===\n\na\n\nTwo\n===\n\nb", &["Onea", "Twob"], &["underlined"]);
}

#[test]
fn live_terms_of_notes_keep_their_options() {
    let blocks = "## One\n\n```linrank\n#| step=1\nI I\n```\n\n## Two\n\n```linrank step=1\nI I\n```\n";
    let deck = assert_opens(&format!("---\ntitle: T\n---\n\n{blocks}"), &["T", "One", "Two"], &["its lines #|"]);
    let on_fences: Vec<&str> = outline(&deck).iter().filter_map(|slide| Some(slide.block.as_ref()?.options)).collect();
    assert_eq!(on_fences, [" #|", " step=1"]);
    assert_eq!(imported(blocks).deck, blocks);
}

#[test]
fn live_terms_of_notes_get_the_scripts_options_and_a_slide_each() {
    let block = "```linrank\n#| practice=b\nK I\n```\n";
    let script = r#"<script src="site/embed.js" data-system="erasing" data-solutions="hidden" defer></script>"#;
    let sections = format!("## All\n\nTry.\n\n### One\n\n{block}### Two\n\n<!--\n# no\n-->\n\n{block}{block}");
    let file = format!("---\ntitle: T\n---\n\n## Start\n\nRead.\n\n{sections}\n{script}\n");
    let deck = assert_opens(
        &file,
        &["T", "StartRead.", "AllTry.One", "Two", ""],
        &["of the script (3", "its own (2", "solutions"],
    );
    let on_fences: Vec<&str> = outline(&deck).iter().filter_map(|slide| Some(slide.block.as_ref()?.options)).collect();
    assert_eq!(on_fences, [" #| system=erasing"; 3]);
}

#[test]
fn marps_settings_are_left_out() {
    let file = "---\nmarp: true\nheadingDivider: 2\n---\n<style scoped>\nh1 { color: red }\n</style>\n\n# Title\n\n![bg](a.png)\n\n\
        ## One\n<!-- _class: lead -->\n<div class=\"a\">\n\n    a<br><b>b</b> `<div>`\n</div>\n\n___\nEnd";
    assert_opens(file, &["Title", "Oneab<div>", "End"], &["settings", "style sheet", "background", "HTML became"]);
}

#[test]
fn slidevs_settings_make_no_slides() {
    let file = "---\n# a remark\ntheme: seriph\nclass: a\n---\n# Title\n\n---\nlayout: two-cols\ntransition: fade\n---\n\n# One\n\n- a\n\n\
        ::right::\n\n<v-click>\n\nb\n\n</v-click>\n\n---\nsrc: ./other.md\n---\n\n---\nEnd";
    let deck = assert_opens(file, &["Title", "Oneab", "End"], &["of a slide", "pause", "another file"]);
    assert_eq!(outline(&deck)[1].above.pauses, 1);
}

#[test]
fn no_note_and_nothing_hidden_reaches_the_room() {
    let file = "---\ntitle: T\ndate: \\today\n---\n\n## One\n\na \\note{M --> {N}}\n\n::: notes\nM --> N <!-- b -->\n\n- c\n:::\n\n\
        <div style=\"display: none\"><div>d</div>e</div>f";
    assert_opens(file, &["T", "Oneaf"], &["notes became a comment (2 times)", "Hidden HTML"]);
}

#[test]
fn a_list_that_came_step_by_step_still_does() {
    for file in [
        "---\nmarp: true\n---\n- a\n\n* b\n\n1) c",
        "---\nlayout: x\n---\n- a\n\n<v-clicks>\n\n- b\n- c\n\n</v-clicks>",
        "- a\n\n::: incremental\n- b\n:::\n\n> - c",
    ] {
        let deck = assert_opens(file, &["abc"], &["step by step got a pause (2 times)"]);
        assert_eq!(outline(&deck)[0].above.pauses, 2, "{deck}");
    }
    let file = "<v-click at=\"2\">`a->b`</v-click>\n\n$$ {1|all}\n1\n$$";
    assert_opens(file, &["a→b1"], &["order of the text", "highlighting", "Backticks"]);
}

#[test]
fn linranks_own_files_open_unchanged() {
    let own = [include_str!("../../../web/content/talk.md"), include_str!("../../../tests/fixtures/deck-v2/talk.md")];
    let small = ["One\n---\nTwo\n---\n<div>", "# Title\n\n## Subtitle\n\nWords", "a\n---\nlayout\n---\nb"];
    for file in own.into_iter().chain(LESSONS).chain(small) {
        let Imported { deck, changes } = imported(file);
        assert_eq!(texts(&deck), texts(file), "{changes:?}");
        assert!(deck == file || file.starts_with("---"), "{changes:?}");
    }
}

#[test]
fn any_file_is_read_and_converted() {
    let pieces = "\n|\n|\n\n|---|===|# |é|a|title: a|layout: b|marp: x|% |:::|notes|<|>|<div|</div>|<style>|<br>|<!--|-->|\\note{|* |<v-clicks>|$|$$|`|```|linrank|\\|\\[|\\]|{|}|\\def|\\begin{a}|. . .|\\pause| |data:image/png;base64,|![](|)|> ";
    let (pieces, mut rng): (Vec<&str>, _) = (pieces.split('|').collect(), fastrand::Rng::with_seed(7));
    let mut converted = 0;
    for _ in 0..20_000 {
        let file: String = (0..rng.usize(..24)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let Imported { deck, changes } = imported(&file);
        assert_eq!(changes.is_empty(), deck == file, "{file:?}");
        assert_eq!(texts(&deck).len(), outline(&deck).len());
        converted += usize::from(!changes.is_empty());
    }
    assert!(converted > 200, "{converted}");
}
