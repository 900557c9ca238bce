// Whether a screen shows all that it has.

/**
 * What sticks out of the screen or of its pane, what covers something else, and what needs scrolling to be read.
 * A page that `scrolls`, as a phone's does, may be longer than the screen.
 */
export const faultsOfFit = (page, { scrolls = false } = {}) =>
  page.evaluate((scrolls) => {
    const faults = [];
    const name = (element) => element.getAttribute("aria-label") ?? element.className;
    const boxOf = (element) => element.getBoundingClientRect();
    const visible = (selector, within = document) =>
      [...within.querySelectorAll(selector)].filter((element) => boxOf(element).height > 0);
    const inside = (inner, outer) =>
      inner.left >= outer.left - 1.5 &&
      inner.right <= outer.right + 1.5 &&
      inner.top >= outer.top - 1.5 &&
      inner.bottom <= outer.bottom + 1.5;

    const screen = { left: 0, top: 0, right: innerWidth, bottom: scrolls ? Infinity : innerHeight };
    const parts = visible(".words, .editor, .panes .pane, .bar, .tabs");
    for (const [at, part] of parts.entries()) {
      const box = boxOf(part);
      if (!inside(box, screen)) faults.push(`${name(part)} is off the screen`);
      for (const other of parts.slice(0, at)) {
        const { left, right, top, bottom } = boxOf(other);
        const across = Math.min(right, box.right) - Math.max(left, box.left);
        const down = Math.min(bottom, box.bottom) - Math.max(top, box.top);
        if (across > 1.5 && down > 1.5) faults.push(`${name(part)} covers ${name(other)}`);
      }
    }
    for (const pane of visible(".panes .pane")) {
      for (const child of visible(":scope > *, .transport, .sum, .stage", pane)) {
        if (!inside(boxOf(child), boxOf(pane))) faults.push(`${name(child)} sticks out of ${name(pane)}`);
      }
    }
    for (const line of visible(".ending")) {
      if (line.scrollHeight > 1.3 * line.clientHeight) faults.push(`${name(line)} is more than one line high`);
    }
    for (const box of visible(".words, .pane.type .scroll, .pane.count .scroll, .calls .scroll, .order .beside")) {
      const hidden = Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth);
      if (hidden > 3) faults.push(`${name(box)} hides ${hidden} px`);
    }
    return faults;
  }, scrolls);

/** The text that the room must read and that is smaller than `least` pixels. Subscripts and controls do not count. */
export const smallText = (page, least) =>
  page.evaluate((least) => {
    const exempt =
      ".unseen, .unearned, sub, msub, msup, msubsup, .transport, .pane > header, .bar button, .bar select, .controls";
    const walker = document.createTreeWalker(document.getElementById("app"), NodeFilter.SHOW_TEXT);
    const small = new Set();
    while (walker.nextNode()) {
      const { data, parentElement: element } = walker.currentNode;
      if (!data.trim() || element.closest(exempt) || element.getBoundingClientRect().height <= 1) continue;
      const scale = element.getScreenCTM?.().a ?? element.getBoundingClientRect().height / element.offsetHeight;
      const size = parseFloat(getComputedStyle(element).fontSize) * (Math.abs(scale - 1) > 0.06 ? scale : 1);
      if (size < least) small.add(`${element.getAttribute("class") ?? element.localName} at ${Math.round(size)} px`);
    }
    return [...small];
  }, least);
