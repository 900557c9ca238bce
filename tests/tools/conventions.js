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

/** `web/styles/a/b.css` styles the module `a::b`. */
export function straySheets(files) {
  const hasModule = (name) => files.has(`web/src/${name}.rs`) || files.has(`web/src/${name}/mod.rs`);
  return [...files.keys()].filter((path) => {
    const name = path.match(/^web\/styles\/(.*)\.css$/)?.[1];
    return name && name !== "base" && !hasModule(name);
  });
}

/** The paths that a module names by way of `crate::` or `super::`, from the crate's root. Its tests do not count. */
function imports(module, text) {
  const code = text.split("#[cfg(test)]")[0].replace(/\/\/.*/g, "");
  return [...code.matchAll(/\b(crate::|(?:super::)+)((?:\w+::)*)(\w+|\*|\{[^;]*\})/g)].flatMap((match) => {
    const [, start, middle, end] = match;
    const base = start === "crate::" ? [] : module.slice(0, -start.match(/super/g).length);
    const names = end.replace(/^\{|\}$|::\{[^}]*\}/g, "").split(",");
    return names.filter((name) => name.trim()).map((name) => [...base, ...(middle + name.trim()).split("::")]);
  });
}

/** What each module imports. An import between two folders counts for the folders as wholes. */
function importGraph(files) {
  const modules = new Map();
  for (const [path, text] of files) {
    const name = path.match(/^web\/src\/(.*?)(\/mod)?\.rs$/)?.[1];
    if (name && name !== "lib") modules.set(name, text);
  }
  const graph = new Map([...modules.keys()].map((name) => [name, new Set()]));
  for (const [name, text] of modules) {
    const module = name.split("/");
    graph.get(module.slice(0, -1).join("/"))?.add(name);
    for (const path of imports(module, text)) {
      const fork = module.findIndex((part, at) => part !== path[at]);
      if (fork < 0) continue;
      const [from, to] = [module, path].map((parts) => parts.slice(0, fork + 1).join("/"));
      // What is not a module is an item of the parent.
      graph.get(from).add(modules.has(to) ? to : module.slice(0, fork).join("/"));
    }
  }
  return graph;
}

/** A parent imports its children, so a child that takes an item from its parent closes a circle too. */
export function importCircles(files) {
  const graph = importGraph(files);
  const circles = [];
  const done = new Set();
  const visit = (name, path) => {
    if (path.includes(name)) {
      circles.push([...path.slice(path.indexOf(name)), name].join(" → "));
    } else if (!done.has(name)) {
      for (const next of graph.get(name) ?? []) visit(next, [...path, name]);
      done.add(name);
    }
  };
  for (const name of graph.keys()) visit(name, []);
  return circles;
}
