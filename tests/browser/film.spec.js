// A frame frozen at any moment of a step can be read.

import { STEP_MS, faults, film, frozen, phases, pieces } from "../support/film.js";
import { expect, test } from "../support/playground.js";
import { JUDGED, SIZES, link, tower } from "../support/terms.js";

const [DESKTOP, , , PHONE] = SIZES;
const FEW_STEPS = "&max-steps=100";

/** Each with the number of steps to look at. */
const TERMS = {
  example: [JUDGED.example, 2],
  derived: [JUDGED.derived, 2],
  copies: [JUDGED.copies, 3],
  "copies, written out": [`${JUDGED.copies}&names=expanded`, 3],
  renames: [JUDGED.renames, 1],
  discards: [JUDGED.discards, 2],
  "discards, written out": [`${JUDGED.discards}&names=expanded`, 2],
  evaluated: [JUDGED.evaluated, 3],
  "evaluated, written out": [`${JUDGED.evaluated}&names=expanded`, 2],
  program: [JUDGED["program-typed"], 3],
  "program, written out": [`${JUDGED["program-typed"]}&names=expanded`, 2],
  "many uses": [link("(λx.f x (g x long_name) (λy.y x other_name (h x) x) x) (λz.z z)"), 1],
  tower: [JUDGED.tower + FEW_STEPS, 2],
  "tower, written out": [link(tower(37), `&names=expanded${FEW_STEPS}`), 1],
};

for (const [name, [fragment, steps]] of Object.entries(TERMS)) {
  for (const [view, size] of [
    ["text", DESKTOP],
    ["text", PHONE],
    ["tree", DESKTOP],
  ]) {
    test(`nothing is covered, clipped or torn: ${name}, as ${view} at ${size.width}`, async ({ app, page }) => {
      await page.setViewportSize(size);
      await frozen(app, `${fragment}&view=${view}`);
      for (let step = 1; step <= steps; step++) {
        const frames = await film(app);
        expect(frames.length).toBeGreaterThan(40);
        expect([...new Set(frames.flatMap(faults))], `step ${step}`).toEqual([]);
        const carrying = frames.filter(({ phase }) => phase === "carry");
        expect(new Set(carrying.flatMap(pieces)).size, "every piece is the whole argument").toBe(+!!carrying.length);
      }
    });
  }
}

for (const [name, fragment, expected] of [
  ["substitutes", JUDGED.example, "mark open carry close keep rest"],
  ["unfolds a name", JUDGED.copies, "mark unfold mark open carry close keep rest"],
  ["renames", JUDGED.renames, "mark rename open carry close keep rest"],
  ["discards", `${JUDGED.discards}&step=1`, "mark discard close keep rest"],
]) {
  test(`a step that ${name} has its phases, and going back shows the same frames`, async ({ app }) => {
    await frozen(app, fragment);
    const forward = await film(app, "step-forward", 50);
    expect(phases(forward).join(" ")).toBe(expected);
    const back = await film(app, "step-back", 50);
    const places = ({ placed }) => placed.flatMap(({ left, top }) => [left, top]);
    for (let at = 1; at < STEP_MS / 50; at++) {
      expect(places(back[STEP_MS / 50 - at]), `frame ${at}`).toEqual(
        places(forward[at]).map((place) => expect.closeTo(place, 0)),
      );
    }
  });
}
