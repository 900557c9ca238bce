/** Run in the page, it gives the slide, the step of each pane that has steps, and how many answers are withheld. */
export function position() {
  const steps = [...document.querySelectorAll("input[type=range]")].map((scrubber) => scrubber.value);
  const withheld = document.querySelector(".answers, .cost")?.textContent.match(/\?/g)?.length;
  return [document.querySelector("[data-testid=slide-number]").textContent, ...steps, withheld].join(" | ");
}
