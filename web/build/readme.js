// A page of the manual as the README of a package. A registry cannot follow a link to a file beside the page.

/** With no `repository`, such a link becomes its text. @param {string} page @param {string} repository */
export function forRegistry(page, repository) {
  return page.replace(/\[([^\]\n]+)\]\((?!https?:|#)([^)\s]+)\)/g, (_, text, path) =>
    repository ? `[${text}](${new URL(path, `${repository}/blob/main/docs/`)})` : text,
  );
}
