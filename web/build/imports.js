// wasm-bindgen ends the name of each import with a hash, and hashes do not compress.

const HASHED = /_[0-9a-f]{16}$/;

/**
 * The module and its glue, with a serial number of the same length for each hash.
 * @param {Buffer} module @param {string} glue
 */
export function withNumberedImports(module, glue) {
  const bytes = Buffer.from(module);
  const names = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(module))).map(({ name }) => name);
  for (const [number, name] of names.filter((name) => HASHED.test(name)).entries()) {
    const numbered = name.replace(HASHED, `_${String(number).padStart(16, "0")}`);
    // The imports come before any other text of a module.
    bytes.write(numbered, bytes.indexOf(name));
    glue = glue.replaceAll(name, numbered);
  }
  return { module: bytes, glue };
}
