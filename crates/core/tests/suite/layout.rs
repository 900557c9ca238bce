//! Text flows one way through the reader.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The words in the `use super::…` and `use crate::syntax::…` items of a file, or of all the files in a folder.
fn imported_words(path: &Path) -> BTreeSet<String> {
    if path.is_dir() {
        return path.read_dir().unwrap().flat_map(|entry| imported_words(&entry.unwrap().path())).collect();
    }
    let source = std::fs::read_to_string(path).unwrap();
    let items =
        source.split(';').filter_map(|item| item.split_once("use super::").or(item.split_once("use crate::syntax::")));
    let modules = items.flat_map(|(_, path)| match path.strip_prefix('{') {
        Some(list) => list.split([',', '}']).map(str::trim).collect(),
        None => vec![path.split("::").next().unwrap()],
    });
    modules.map(String::from).collect()
}

#[test]
fn no_files_of_the_reader_import_each_other_in_a_circle() {
    let syntax = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/syntax");
    for folder in [syntax.join("letters"), syntax] {
        let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
        let mut left: BTreeMap<String, BTreeSet<String>> =
            paths.map(|path| (path.file_stem().unwrap().to_str().unwrap().into(), imported_words(&path))).collect();
        assert!(left.values().flatten().filter(|word| left.contains_key(*word)).count() > 3);
        while let Some(first) =
            left.keys().find(|file| left[*file].iter().all(|word| !left.contains_key(word))).cloned()
        {
            left.remove(&first);
        }
        assert_eq!(left.keys().collect::<Vec<_>>(), [""; 0]);
    }
}
