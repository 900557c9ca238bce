// Makes an npm package of wasm-bindgen's output for linrank-wasm. Usage: npm-package.js FOLDER VERSION HOMEPAGE REPOSITORY
// The two addresses may be empty.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { licences } from "./licences.js";
import { forRegistry } from "./readme.js";

const [folder, version, homepage, repository] = process.argv.slice(2);

const manifest = {
  name: "linrank-wasm",
  version,
  description: "Linear rank intersection types: infer a λ-term's type and its number of reduction steps",
  license: "MIT OR Apache-2.0",
  ...(homepage && { homepage }),
  ...(repository && { repository: { type: "git", url: `git+${repository}.git` } }),
  type: "module",
  types: "./linrank.d.ts",
  exports: {
    ".": { types: "./linrank.d.ts", node: "./node.js", default: "./linrank.js" },
    "./linrank_bg.wasm": "./linrank_bg.wasm",
  },
};

// Node cannot fetch a file, so its entry point loads the module itself.
const nodeEntry = `import { readFileSync } from "node:fs";
import { initSync } from "./linrank.js";

initSync({ module: readFileSync(new URL("./linrank_bg.wasm", import.meta.url)) });

export * from "./linrank.js";
export { default } from "./linrank.js";
`;

writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
writeFileSync(join(folder, "node.js"), nodeEntry);
writeFileSync(join(folder, "LICENSE"), licences("linrank-wasm"));
writeFileSync(join(folder, "README.md"), forRegistry(readFileSync("docs/javascript.md", "utf8"), repository));
