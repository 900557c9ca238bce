import { readFile } from "node:fs/promises";
import { expect, test } from "../support/playground.js";
import { link } from "../support/terms.js";

test("a backslash becomes λ at the caret, and undo still works", async ({ app, page }) => {
  await app.open(link("(x.x) I"));
  await app.input.focus();
  await app.input.evaluate((area) => area.setSelectionRange(1, 1));
  await page.keyboard.type("\\y ");
  await expect(app.input).toHaveValue("(λy x.x) I");
  for (let undone = 0; undone < 3; undone++) await page.keyboard.press("ControlOrMeta+z");
  await expect(app.input).toHaveValue("(x.x) I");
});

test("LaTeX works pasted and typed", async ({ app, page }) => {
  await app.open(link(""));
  await app.input.focus();
  await page.keyboard.insertText("(\\lambda x.x\\,x)\\ I");
  await expect(app.input).toHaveValue("(\\lambda x.x\\,x)\\ I");
  await expect(app.b).toHaveText("2");
  await app.input.clear();
  await page.keyboard.type("\\lambda x.x\\,y");
  await expect(app.input).toHaveValue("λ x.x\\,y");
  await expect(app.id("term-read")).toHaveText("λx.x y");
});

test("an error is marked in place, and the last result stays dimmed", async ({ app, page }) => {
  await app.open(link("(λx.x x) (λy.y)"));
  await app.input.fill("𝜆𝑥.𝑥 (λy.y");
  await expect(app.error).toContainText("never closed");
  await expect.poll(() => app.marked("at-fault")).toBe("(");
  await expect(app.b).toHaveText("2");
  await expect(page.locator(".panes")).toHaveCSS("opacity", "0.4");
  await app.input.fill("𝜆𝑥.λy.𝑥");
  await expect(app.error).toContainText("Rule 2(a)");
  await expect.poll(() => app.marked("at-fault")).toBe("λy");
  await expect(page.locator(".panes")).toHaveCSS("opacity", "1");
  await app.input.fill(" # nothing yet");
  await expect(app.error).toHaveCount(0);
});

test("parentheses match at the caret", async ({ app, page }) => {
  await app.open(link("𝑓 (g (x))"));
  await app.input.press("End");
  const before = () =>
    app.id("backdrop").evaluate((backdrop) => {
      const range = new Range();
      range.setStart(backdrop, 0);
      range.setEndBefore(backdrop.querySelector(".matched") ?? backdrop.firstChild);
      return range.toString();
    });
  await expect.poll(before).toBe("𝑓 ");
  await page.keyboard.press("ArrowLeft");
  await expect.poll(before).toBe("𝑓 (g ");
  await expect.poll(() => app.marked("matched")).toBe("()");
});

test("the page says how it read the text, and a link keeps a forced reading", async ({ app, page }) => {
  await app.open(link("λxy.xy"));
  await expect(app.id("note")).toContainText("Read as whole words");
  await app.menu("Read as").selectOption("letters");
  await expect(app.id("term-read")).toHaveText("λx.λy.x y");
  await expect(page).toHaveURL(/reading=letters/);
  await app.open(link("plsu 2 3"));
  await expect(app.id("note")).toContainText("Did you mean plus?");
});

test("files open, drop and save", async ({ app, page }) => {
  await app.open();
  const text = "# café\ntwice = \\f x.f (f x)\ntwice I\n";
  const dos = text.replaceAll("\n", "\r\n");
  for (const buffer of [
    Buffer.from(`\ufeff${dos}`),
    Buffer.from(`\ufeff${dos}`, "utf16le"),
    Buffer.from(dos, "latin1"),
  ]) {
    await app.input.fill("x");
    const chooser = page.waitForEvent("filechooser");
    await (await app.more()).button("Open file").click();
    await (await chooser).setFiles({ name: "term.lam", mimeType: "text/plain", buffer });
    await expect(app.input).toHaveValue(text);
    await expect(app.b).toHaveText("3");
  }
  const saved = page.waitForEvent("download");
  await (await app.more()).button("Save file").click();
  expect(await readFile(await (await saved).path(), "utf8")).toBe(text);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array([0xfe, 0xff, 0, 0x49, 0, 0x20, 0, 0x49])], "dropped.lam"));
    return transfer;
  });
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await expect(app.input).toHaveValue("I I");
});

test("users' text stays text", async ({ app, page }) => {
  const markup = "<img src=x onerror=alert(1)></textarea><script>alert(1)</script>";
  const value = encodeURIComponent(markup);
  await app.open(link(`I # ${markup}`, `&mode=present&slide=I&caption=${value}&system=${value}`));
  await expect(app.id("caption")).toHaveText(markup);
  await expect(app.input).toHaveValue(`I # ${markup}`);
  await expect(app.error).toContainText("<img src=x");
  await expect(page.locator("#app img, #app script")).toHaveCount(0);
});

test("no field for terms or types is autocorrected", async ({ app, page }) => {
  for (const tab of ["unify", "rank"]) {
    await app.open(`#term=I&tab=${tab}`);
    const fields = await page.getByRole("textbox").all();
    expect(fields.length).toBeGreaterThan(1);
    for (const field of fields) {
      for (const name of ["autocorrect", "autocapitalize"]) await expect(field).toHaveAttribute(name, "off");
      await expect(field).toHaveAttribute("spellcheck", "false");
    }
  }
});
