// Folds a built site into one HTML file that runs over file://. Usage: single-file.js SITE OUTPUT

import { readFile, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { filled } from "../host/portable.js";

const [site, output] = process.argv.slice(2);
const template = (await readdir(site)).find((name) => name.startsWith("portable-"));
if (!template) throw new Error(`${site} has no template for the single file.`);
await writeFile(
  output,
  await filled(await readFile(join(site, template), "utf8"), (name) => readFile(join(site, name))),
);
