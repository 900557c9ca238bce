// Decks for the browser tests.

export const block = (options, term) => `\`\`\`linrank ${options}\n${term}\n\`\`\``;

/** The fragment that opens these slides. */
export const talk = (slides, mode = "present") =>
  `#mode=${mode}&deck=${encodeURIComponent(slides.join("\n\n---\n\n"))}`;

export async function write(app, text) {
  await app.open();
  await app.button("Deck").click();
  await app.id("deck-text").fill(text);
  await app.settled();
}
