// What the modules of a Rust crate import, read from their text. A module's name is its path, such as `print/pen`, and
// the crate's root has the empty name. Calls of methods, and the tests at the end of a file, do not count.

const USE = /\b(pub(?:\([\w :]+\))? )?use\s+([\w{][^;]*);/g;

const partsOf = (name) => (name ? name.split("/") : []);

/** `a::{b, c::{d, e}}` as `a::b`, `a::c::d` and `a::c::e`. */
function flattened(tree) {
  const innermost = /((?:\w+::)*)\{([^{}]*)\}/;
  const listed = (list) => list.split(",").flatMap((item) => item.trim() || []);
  const spread = (_, start, list) => String(listed(list).map((item) => start + item));
  return innermost.test(tree) ? flattened(tree.replace(innermost, spread)) : listed(tree);
}

/** The paths that a module names, each with the name that it has there, and whether the module only passes it on. */
function pathsIn(text) {
  const code = text.split("#[cfg(test)]")[0].replace(/\/\/.*/g, "");
  const used = [...code.matchAll(USE)].flatMap(([, visibility, tree]) =>
    flattened(tree).map((item) => {
      const [path, alias] = item.split(" as ");
      return { path: path.split("::"), name: alias ?? path.split("::").at(-1), isPassedOn: Boolean(visibility) };
    }),
  );
  const inline = code.replace(USE, "").match(/(?<![\w:])\w+(::\w+)+/g) ?? [];
  const written = new Set(code.replace(USE, "").match(/\w+/g));
  return [
    ...used.map((entry) => ({ ...entry, isPassedOn: entry.isPassedOn && !written.has(entry.name) })),
    ...inline.map((path) => ({ path: path.split("::"), name: "", isPassedOn: false })),
  ];
}

/** The paths that each module under a `src` folder names. */
function modulesIn(files, folder) {
  const sources = [...files].filter(([path]) => path.startsWith(`${folder}/`) && path.endsWith(".rs"));
  const nameOf = (path) => path.slice(folder.length + 1).replace(/(^lib|^main|\/mod)?\.rs$/, "");
  return new Map(sources.map(([path, text]) => [nameOf(path), pathsIn(text)]));
}

/** A path from the crate's root, or nothing if it leads out of the crate. */
function absolute(modules, module, path) {
  const parts = partsOf(module);
  const ups = path.findIndex((part) => part !== "super");
  if (path[0] === "crate") return path.slice(1);
  if (ups > 0) return [...parts.slice(0, -ups), ...path.slice(ups)];
  const inside = path[0] === "self" ? path.slice(1) : path;
  return modules.has([...parts, inside[0]].join("/")) ? [...parts, ...inside] : undefined;
}

/** The module that defines what a path names, however many others pass it on. */
function definer(modules, from, relative) {
  const path = absolute(modules, from, relative);
  if (!path) return undefined;
  let module = "";
  for (const [at, part] of path.entries()) {
    const child = [...partsOf(module), part].join("/");
    const imported = modules.get(module)?.find(({ name }) => name === part);
    // A function may have the name of a module. Only the last part of a path can be that function.
    if (modules.has(child) && !(imported && at === path.length - 1)) module = child;
    else return imported && part !== "self" ? definer(modules, module, imported.path) : module;
  }
  return module;
}

/** For each file, the files that define what it uses. */
export function importsOfFiles(files, folder) {
  const modules = modulesIn(files, folder);
  const importsOf = (module, paths) => {
    const definers = paths.filter(({ isPassedOn }) => !isPassedOn).map(({ path }) => definer(modules, module, path));
    return new Set(definers.filter((other) => other !== undefined && other !== module));
  };
  return new Map([...modules].map(([module, paths]) => [module, importsOf(module, paths)]));
}

/**
 * A stricter view. An import between two folders counts for the folders as wholes. A parent imports its children, so a
 * child that takes an item from its parent closes a circle too.
 */
export function importsOfFolders(files, folder) {
  const modules = modulesIn(files, folder);
  modules.delete("");
  const graph = new Map([...modules.keys()].map((name) => [name, new Set()]));
  for (const [name, paths] of modules) {
    const module = partsOf(name);
    graph.get(module.slice(0, -1).join("/"))?.add(name);
    for (const path of paths.map(({ path }) => absolute(modules, name, path))) {
      const fork = path ? module.findIndex((part, at) => part !== path[at]) : -1;
      if (fork < 0) continue;
      const [from, to] = [module, path].map((parts) => parts.slice(0, fork + 1).join("/"));
      // What is not a module is an item of the parent.
      graph.get(from).add(modules.has(to) ? to : module.slice(0, fork).join("/"));
    }
  }
  return graph;
}

/** The circles in either of those graphs. */
export function circles(graph) {
  const found = [];
  const done = new Set();
  const visit = (name, path) => {
    if (path.includes(name)) {
      found.push([...path.slice(path.indexOf(name)), name].join(" → "));
    } else if (!done.has(name)) {
      for (const next of graph.get(name) ?? []) visit(next, [...path, name]);
      done.add(name);
    }
  };
  for (const name of graph.keys()) visit(name, []);
  return found;
}
