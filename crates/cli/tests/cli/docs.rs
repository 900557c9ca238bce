//! Each `console` block of the manual is a transcript that must come out as written.

use crate::shell_in;
use std::path::Path;

#[test]
fn the_manuals_examples_print_what_they_show() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let pages = root
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain(["README.md", "crates/cli/README.md"].map(|page| root.join(page)));
    let mut examples = 0;
    for page in pages.filter(|page| page.is_file()) {
        let (text, folder) = (std::fs::read_to_string(&page).unwrap(), tempfile::tempdir().unwrap());
        for block in text.split("```console").skip(1).map(|rest| rest.split_once("```").unwrap().0) {
            for example in block.split("\n$ ").skip(1) {
                let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
                let printed = shell_in(folder.path(), &format!("({line}) 2>&1")).stdout;
                assert_eq!(printed.trim_end(), shown.trim_end(), "{}: {line}", page.display());
                examples += 1;
            }
        }
    }
    assert!(examples >= 15, "{examples}");
}
