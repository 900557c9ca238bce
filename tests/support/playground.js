// Fixtures for the browser tests. Every test also fails on an exception, a breach of the
// Content-Security-Policy, or a request to another host.

import { test as base, expect } from "@playwright/test";
import { host } from "./host.js";
import { settled } from "./settled.js";

export { expect };

export class Playground {
  constructor(page, url) {
    Object.assign(this, { page, url, input: page.getByTestId("term-input"), b: page.getByTestId("count-b") });
    Object.assign(this, { type: this.id("inferred-type"), term: this.id("current-term"), error: this.id("error") });
  }

  id(name) {
    return this.page.getByTestId(name);
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  menu(name) {
    return this.page.getByRole("combobox", { name, exact: true });
  }

  /** Opens **More** in the header, unless it is open. */
  async more() {
    if ((await this.button("More").getAttribute("aria-expanded")) === "false") await this.button("More").click();
    return this;
  }

  /** Presses the tab of a view, which may wait behind **More views**. */
  async view(name) {
    await this.button("Why").waitFor();
    if (!(await this.button(name).isVisible())) await this.button("More views").click();
    await this.button(name).click();
  }

  /** Loads the page afresh, and does not wait for it. */
  async visit(fragment = "") {
    await this.page.goto("about:blank");
    await this.page.goto(this.url + fragment);
  }

  /** Loads the page afresh, and waits until it has settled. */
  async open(fragment = "") {
    await this.visit(fragment);
    await this.settled();
  }

  settled() {
    return settled(this.page);
  }

  /** The parts of the source that carry a mark of this class. They are read in one go, since a redraw reuses them. */
  marked(name = "pointed") {
    const read = (backdrop, name) => [...backdrop.getElementsByClassName(name)].map((it) => it.textContent).join("");
    return this.id("backdrop").evaluate(read, name);
  }
}

export const test = base.extend({
  site: async ({ context }, use) => {
    const site = await host();
    const faults = [];
    context.on("weberror", (error) => /on purpose/.test(error.error()) || faults.push(String(error.error())));
    context.on("console", (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
    context.on(
      "request",
      (request) => /^(https?:\/\/(?!127\.0\.0\.1:))/.test(request.url()) && faults.push(request.url()),
    );
    await use(site);
    site.close();
    expect(faults).toEqual([]);
  },
  app: async ({ page, site }, use) => use(new Playground(page, site.url)),
});
