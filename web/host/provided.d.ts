// What web/build/finish.js puts above the scripts in this folder.

interface Bindings {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  start(spawn: () => Worker): void;
  serve(): void;
}

declare function glue(): Bindings;
declare const RELEASE: { version: string; files: string[] };
