import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/chromium.js";

export default defineConfig({
  testDir: "browser",
  outputDir: "../target/playwright",
  reporter: "list",
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: 2,
  // Workers answer in any order. A test that passes only on its second run is listed as flaky, and wants mending.
  retries: 1,
  // These only end a test that hangs. Speed is measured by `cargo xtask bench`.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { launchOptions, viewport: { width: 1280, height: 720 }, actionTimeout: 30_000 },
});
