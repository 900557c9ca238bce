// Whether a person can see an element.

/** What hides a corner of the element: another element, a frame that clips it, or the edge of the screen. */
export const hiders = (locator) =>
  locator.evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const corners = [left + 5, right - 5].flatMap((x) => [top + 3, bottom - 3].map((y) => [x, y]));
    // The text area lies over the text that it edits.
    const own = element.closest(".sheet") ?? element;
    return corners
      .map(([x, y]) => document.elementFromPoint(x, y))
      .filter((found) => !own.contains(found))
      .map((found) => (found ? `${found.tagName}.${found.className}` : "the edge of the screen"));
  });

/** How many pixels of its content a frame cuts off, across and down. */
export const cutOff = (locator) =>
  locator.evaluate((frame) => [frame.scrollWidth - frame.clientWidth, frame.scrollHeight - frame.clientHeight]);

export const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
