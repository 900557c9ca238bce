// Installs the npm packages, unless those of this very lock file are there.

import { execSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync } from "node:fs";

const stamp = "node_modules/.installed-lock.json";

if (!existsSync(stamp) || !readFileSync(stamp).equals(readFileSync("package-lock.json"))) {
  console.log(
    "Installing the npm packages of package-lock.json: fonts, wasm-opt, esbuild and the browser tests' tools.",
  );
  execSync("npm ci --no-audit --no-fund", { stdio: "inherit" });
  copyFileSync("package-lock.json", stamp);
}
