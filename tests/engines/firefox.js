// Firefox, through WebDriver BiDi.

import puppeteer from "puppeteer-core";
import { flows } from "./flows.js";

flows(async () => {
  const options = { executablePath: process.env.FIREFOX, defaultViewport: { width: 1280, height: 720 } };
  const browser = await puppeteer.launch({ browser: "firefox", timeout: 120_000, ...options });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    run: (script, ...values) => page.evaluate(script, ...values),
    click: (selector) => page.locator(selector).click(),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
});
