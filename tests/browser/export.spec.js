import { expect, test } from "../support/playground.js";
import { JUDGED, SIZES, link } from "../support/terms.js";

/** Each call in the export, as in "3 Rule 3b". */
async function calls(app) {
  const text = await app.id("export-text").inputValue();
  return [...text.matchAll(/\{(\d+)\.\}\$\\textbf\{(.*?):/g)].map(([, number, name]) => `${number} ${name}`);
}

test("every LaTeX export comes for an article or for Beamer", async ({ app }) => {
  for (const [fragment, button] of [
    [JUDGED.copies, () => app.id("export-calls")],
    [JUDGED.copies, () => app.id("export-steps")],
    [`${JUDGED.copies}&tab=derivation`, () => app.id("derivation").getByRole("button", { name: "LaTeX" })],
    ["#tab=unify", () => app.id("unify").getByRole("button", { name: "LaTeX" })],
  ]) {
    await app.open(fragment);
    await button().click();
    const text = app.id("export-text");
    await expect(text).toHaveValue(/^% Needs the packages? amsmath/);
    await app.button("Beamer").click();
    await expect(text).toHaveValue(/^% Needs the class beamer.*\\begin\{frame\}/s);
    await app.button("Whole document").click();
    await expect(text).toHaveValue(/^\\documentclass\{beamer\}/);
    await app.button("Article").click();
    await expect(text).toHaveValue(/^\\documentclass\[a4paper\]\{article\}/);
    await app.button("Close").click();
  }
});

test("the inference exports all its calls, or the one on show", async ({ app }) => {
  await app.open(JUDGED.copies);
  await app.id("export-calls").click();
  await expect.poll(() => calls(app)).toEqual(["1 Name", "2 Name", "3 Name", "4 Rule 3b", "5 Rule 3b"]);
  await app.button("This call").click();
  await expect.poll(() => calls(app)).toEqual(["5 Rule 3b"]);
  await app.button("Close").click();

  const step = await app.id("inference-step").textContent();
  await app.id("unify-back").click();
  await expect(app.id("inference-step")).not.toHaveText(step);
  await app.id("export-calls").click();
  await app.button("This call").click();
  await expect.poll(() => calls(app)).toEqual(["4 Rule 3b"]);
});

test("a refusal is exported as the last call, and expanded names as their calls", async ({ app }) => {
  await app.open(link("2 2"));
  await app.id("export-calls").click();
  await app.button("This call").click();
  await expect.poll(() => calls(app)).toEqual(["3 Rule 3d fails"]);
  await app.button("Close").click();
  await app.button("Expand names").click();
  await app.id("export-calls").click();
  await expect.poll(async () => (await calls(app)).length).toBe(15);
});

test("the choices are in sight at every size", async ({ app, page }) => {
  await app.open(JUDGED.copies);
  await app.id("export-calls").click();
  for (const size of SIZES) {
    await page.setViewportSize(size);
    for (const name of ["Article", "Beamer", "All calls", "This call", "Fragment", "Whole document", "Copy"]) {
      await expect(app.button(name)).toBeInViewport({ ratio: 1 });
    }
  }
});

test("the Type pane gives its typing as one line of LaTeX, and Help gives the citation", async ({ app, page }) => {
  await app.open(link("λx.f x"));
  await app.id("export-typing").click();
  await expect(app.id("export-text")).toHaveValue(
    String.raw`[f : \alpha_{1} \multimap \alpha_{2}] \vdash \lambda x.f\,x : \alpha_{1} \multimap \alpha_{2}`,
  );
  await app.button("Close").click();
  await app.button("Help").click();
  await page.getByRole("textbox", { name: "Search the help" }).fill("cite");
  await expect(app.id("bibtex")).toHaveValue(/^@misc{linrank,[^]*eprint = {2211\.17186}/);
});
