import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/chromium.js";

export default defineConfig({
  testDir: "browser",
  // A quick build has no npm package.
  testIgnore: process.env.QUICK_DIST ? "packages.spec.js" : [],
  outputDir: "../target/playwright",
  reporter: "list",
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  // A test often waits for a frame or an animation, so two workers would leave part of two cores idle.
  workers: 3,
  // These only end a test that hangs. Speed is measured by `cargo xtask bench`.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { launchOptions, viewport: { width: 1280, height: 720 }, actionTimeout: 30_000 },
});
