import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import globals from "globals";

export default [
  { ignores: ["dist", "target"] },
  js.configs.recommended,
  { files: ["*.js", "web/build/**"], languageOptions: { globals: globals.node } },
  { ...compat.configs["flat/recommended"], files: ["web/host/**/*.js"], settings: { lintAllEsApis: true } },
  { files: ["tests/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["web/host/**/*.js"],
    ignores: ["web/host/portable.js", "web/host/service-worker.js"],
    languageOptions: {
      globals: { ...globals.browser, pageGlue: "readonly", WORKER_GLUE: "readonly", MODULE_BYTES: "readonly" },
    },
  },
  { files: ["web/host/portable.js"], languageOptions: { globals: globals["shared-node-browser"] } },
  {
    files: ["web/host/service-worker.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.serviceworker, RELEASE: "readonly" } },
  },
];
