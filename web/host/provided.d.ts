// What web/build/finish.js puts above the scripts in this folder.

interface Bindings {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  start(spawn: () => Worker, portable: (fragment: string) => Promise<string>): void;
  serve(): void;
}

declare function glue(): Bindings;
declare const filled: typeof import("./portable.js").filled;
declare const openingAt: typeof import("./portable.js").openingAt;
declare const RELEASE: { version: string; files: string[] };
