import init, { infer } from "linrank-wasm";
import wasm from "linrank-wasm/linrank_bg.wasm?url";

await init(location.hash === "#named" ? { module_or_path: wasm } : undefined);
document.querySelector("output").textContent = infer("2 (2 I)").b;
