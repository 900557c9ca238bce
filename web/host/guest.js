// What the page does in a frame that embed.js has made: it tells the host its height, and follows the host's theme.

/** The name of such a frame says where it stands. */
export const FRAME_NAMES = { notes: "linrank-in-notes", slide: "linrank-on-slide" };

export const isGuest = () => parent !== self && Object.values(FRAME_NAMES).includes(self.name);

/** @param {string} topic @param {object} news */
const tell = (topic, news) => parent.postMessage({ linrank: topic, ...news }, "*");

/** @param {KeyboardEvent} event */
function passOn(event) {
  const isInControl =
    event.target instanceof Element && event.target.closest("input, textarea, select, :focus-visible");
  const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.shiftKey);
  if (isPlain && !isInControl && !event.defaultPrevented) tell("key", { keyCode: event.keyCode });
}

export function joinHost() {
  const root = document.documentElement;
  root.dataset.guest = self.name === FRAME_NAMES.slide ? "slide" : "notes";
  const report = () => {
    if (document.querySelector("#first-screen")) return;
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    tell("height", { height, isSettled: root.hasAttribute("data-settled") });
    tell("place", { fragment: location.hash });
  };
  new ResizeObserver(report).observe(document.body);
  // A browser may report no sizes to a frame that is out of sight.
  new MutationObserver(report).observe(root, { attributeFilter: ["data-settled"] });
  addEventListener("message", ({ source, data }) => {
    if (source === parent && data?.linrank === "theme") root.dataset.hostTheme = String(data.theme);
  });
  addEventListener("keydown", passOn);
}
