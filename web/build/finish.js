// Trunk's last step: makes a site of the wasm modules, with a hash of each file's content in its name.

import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fontFaces } from "./fonts.js";
import { licences } from "./licences.js";
import { embedScript, loader } from "./loader.js";
import { loweredScript, loweredStyles } from "./lower.js";
import { portableTemplate, sitePage } from "./pages.js";
import { styles } from "./styles.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
// Trunk's live reload needs an inline script and a socket, and a cache would only get in its way.
const release = process.env.TRUNK_PROFILE === "release" || process.env.LINRANK_AS_RELEASED === "yes";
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
const [engine, page, extras] = ["engine", "linrank-web", "extras"].map((name) => ({
  wasm: take(`${name}_bg.wasm`),
  glue: take(`${name}.js`).toString(),
}));
const modules = {
  engine: publish("engine.wasm", engine.wasm),
  page: publish("page.wasm", page.wasm),
  extras: publish("extras.wasm", extras.wasm),
};
const glue = { engine: engine.glue, page: page.glue, extras: extras.glue };
const script = loader(glue, { engine: engine.wasm.length, page: page.wasm.length }, release);
// The workers use no crate that the page does not.
const notices = licences("linrank-web", { "STIX Two (OFL-1.1)": "node_modules/@fontsource/stix-two-math/LICENSE" });

const parts = { template: take("index.html").toString(), sheet, script, modules };
const portable = publish("portable.txt", await portableTemplate(parts, notices, (name) => readFile(join(site, name))));
// The template of the single file has all of index.html in it.
const version = hash(files.join());
const settings = { portable, release: version, ...(offline && { offline: "service-worker.js" }) };
writeFileSync(join(site, "index.html"), sitePage(parts, settings, release));
// Other pages name it, so its name has no hash.
writeFileSync(join(site, "embed.js"), embedScript(release));
writeFileSync(join(site, "licences.txt"), `\ufeff${notices}`);
if (offline) {
  const header = `const RELEASE = ${JSON.stringify({ version, files })};\n`;
  writeFileSync(
    join(site, "service-worker.js"),
    loweredScript(header + readFileSync("web/host/service-worker.js", "utf8"), release),
  );
}
