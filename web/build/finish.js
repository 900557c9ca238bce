// Trunk's last step: makes a site of the wasm module, with the release's hash in each file's name.

import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fontFaces } from "./fonts.js";
import { withNumberedImports } from "./imports.js";
import { licences } from "./licences.js";
import { loweredScript, loweredStyles } from "./lower.js";
import { policy } from "./policy.js";
import { portableTemplate } from "./portable-template.js";
import { styles } from "./styles.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
// Trunk's live reload needs an inline script and a socket, and a cache would only get in its way.
const release = process.env.TRUNK_PROFILE === "release";
const offline = release && process.env.LINRANK_OFFLINE !== "no";

/** @param {string | Buffer} content */
const hash = (content) => createHash("sha256").update(content).digest("hex").slice(0, 12);

/** @param {string} name */
function take(name) {
  const content = readFileSync(join(site, name));
  rmSync(join(site, name));
  return content;
}

/** @type {string[]} */
const files = [];

/** @param {string} name @param {string | Buffer} content */
function publish(name, content) {
  const hashed = name.replace(".", `-${hash(content)}.`);
  writeFileSync(join(site, hashed), content);
  files.push(hashed);
  return hashed;
}

const sheet = loweredStyles((await fontFaces(publish)) + styles(), release);
const style = publish("linrank.css", sheet);
const built = withNumberedImports(take("linrank-web_bg.wasm"), take("linrank-web.js").toString());
const wasm = publish("linrank.wasm", built.module);
const glue = `function glue() {\n${built.glue}\nreturn wasm_bindgen;\n}\n`;
const portable = readFileSync("web/host/portable.js", "utf8").replace(/^export /gm, "");
const boot = readFileSync("web/host/boot.js", "utf8");
const script = publish("linrank.js", loweredScript(glue + portable + boot, release));
const notices = licences("linrank-web", { "STIX Two (OFL-1.1)": "node_modules/@fontsource/stix-two-math/LICENSE" });

const template = take("index.html").toString();
const parts = { style, script, wasm, notices };
const single = publish("portable.txt", await portableTemplate(template, parts, (name) => readFile(join(site, name))));
const version = hash(files.join() + template);
const settings = `data-wasm="${wasm}" data-portable="${single}" data-release="${version}"`;
const assets = [
  `<link rel="stylesheet" href="${style}">`,
  `<script defer src="${script}" ${settings}${offline ? ' data-offline="service-worker.js"' : ""}></script>`,
];
const own = { script: "'self'", style: "'self'", data: "'self'" };
writeFileSync(
  join(site, "index.html"),
  template.replace("<!-- policy -->", release ? policy(own) : "").replace("<!-- assets -->", assets.join("\n    ")),
);
writeFileSync(join(site, "licences.txt"), `\ufeff${notices}`);
if (offline) {
  const header = `const RELEASE = ${JSON.stringify({ version, files })};\n`;
  writeFileSync(
    join(site, "service-worker.js"),
    loweredScript(header + readFileSync("web/host/service-worker.js", "utf8"), release),
  );
}
