// The conventions of the source that no other tool holds.
// Each rule takes a map from paths to texts, and returns what it finds wrong.

const WIDTH = 120;

/** `path:number` for each line of the matching files that `isWrong`. */
function lines(files, paths, isWrong) {
  return [...files]
    .filter(([path]) => paths.test(path))
    .flatMap(([path, text]) => text.split("\n").flatMap((line, at) => (isWrong(line) ? [`${path}:${at + 1}`] : [])));
}

/** rustfmt leaves markup and strings alone, however long they are. */
export function longLines(files) {
  return lines(files, /\.(rs|css|html)$/, (line) => [...line].length > WIDTH);
}

/** A filter that ignores its item, or an `Option` of nothing, is a condition. It reads better as an `if`. */
export function disguisedConditions(files) {
  return lines(files, /\.rs$/, (line) => line.includes(".filter(|_|") || line.includes(".then_some(())"));
}

/** A test id may be written as an attribute in markup. Any other mention of one could read it. */
export function usesOfTestIds(files) {
  const written = /(?<=^|\s)data-testid=["{]/g;
  const inMarkup = lines(files, /\.rs$/, (line) => /testid/i.test(line.replace(written, "")));
  return [...inMarkup, ...lines(files, /\.(css|js)$/, (line) => /testid/i.test(line))];
}

/** The playground crate lists its exports by name, and its own files take each item from the module that defines it. */
export function importsThroughTheRoot(files) {
  return lines(files, /^crates\/playground\/src\//, (line) => /^use crate::(\{|\*|\w+;)|^pub use .*\*/.test(line));
}

/** `web/styles/a/b.css` styles the module `a::b`. `guest.css` goes with `web/host/guest.js`. */
export function straySheets(files) {
  const hasModule = (name) => files.has(`web/src/${name}.rs`) || files.has(`web/src/${name}/mod.rs`);
  return [...files.keys()].filter((path) => {
    const name = path.match(/^web\/styles\/(.*)\.css$/)?.[1];
    return name && !["base", "guest"].includes(name) && !hasModule(name);
  });
}
