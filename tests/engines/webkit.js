// WebKitGTK, through classic WebDriver. It needs a display.

import { spawn } from "node:child_process";
import { Builder, By, Key, until } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { flows } from "./flows.js";

const KEYS = { PageDown: Key.PAGE_DOWN, PageUp: Key.PAGE_UP, Escape: Key.ESCAPE };

flows(async () => {
  const port = await findFreePort("127.0.0.1");
  const server = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], { stdio: "ignore" });
  server.unref();
  process.on("exit", () => server.kill());
  const address = `http://127.0.0.1:${port}`;
  await waitForServer(address, 60_000);
  const driver = await new Builder().usingServer(address).withCapabilities({ browserName: "MiniBrowser" }).build();
  await driver.manage().window().setRect({ width: 1280, height: 800 });
  const type = async (text) => (await driver.switchTo().activeElement()).sendKeys(text);
  return {
    open: (url) => driver.get(url),
    run: (script, ...values) => driver.executeScript(script, ...values),
    click: (selector) => driver.wait(until.elementLocated(By.css(selector)), 60_000).click(),
    type,
    press: (key) => driver.actions().sendKeys(KEYS[key]).perform(),
    close: () => driver.quit(),
  };
});
