import { chromium } from "@playwright/test";

/** `cargo xtask` finds the browser and passes it in CHROMIUM. */
export const launchOptions = { executablePath: process.env.CHROMIUM, args: ["--disable-quic"] };

export const launch = () => chromium.launch(launchOptions);
