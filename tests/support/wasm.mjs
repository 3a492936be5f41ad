// Loads the page's WebAssembly modules into Node.

import { readFileSync } from "node:fs";

export async function loadModule(name) {
  // The thread pool's helper listens for messages as soon as it is imported, and ggrs wants entropy and a clock.
  globalThis.self ??= Object.assign(new EventTarget(), { crypto, performance });
  const folder = new URL(`../../www/wasm/${name}/`, import.meta.url);
  const bindings = await import(new URL("solarium.js", folder));
  bindings.initSync({ module: readFileSync(new URL("solarium_bg.wasm", folder)) });
  return bindings;
}
