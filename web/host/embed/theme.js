// Tells whether a part of the host's page is light or dark. Every tool has its own switch, so this looks at the text.

/** A canvas reads a colour in any of CSS's notations. */
const pixel = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

/** @param {Element} element @returns {"light" | "dark"} */
export function themeAround(element) {
  if (!pixel) return "light";
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = getComputedStyle(element).color;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue] = pixel.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? "dark" : "light";
}
