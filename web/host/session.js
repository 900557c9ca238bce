// What lasts until the tab is closed.

/** Storage may be blocked. @template T @param {(storage: Storage) => T} use */
export function inSession(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
