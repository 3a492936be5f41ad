/**
 * Takes the place of wasm-bindgen-rayon's own script, which starts a pool's workers from inside the
 * engine's worker. There `new Worker` sometimes never returns in Firefox, if a debugger or
 * WebDriver is attached. So the page starts every worker, and passes on what they need.
 */

import type { Report } from "./protocol";

interface PoolBuilder {
  /** The address at which threads wait for their work. */
  receiver(): number;
  build(): void;
}

/** The builder is never dropped, as collecting it would free the memory at that address. */
let builder: PoolBuilder | undefined;

/** The module's `initThreadPool` calls this. */
export async function startWorkers(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  pool: PoolBuilder,
): Promise<void> {
  builder = pool;
  const options = { module_or_path: module, memory };
  postMessage({ type: "wants threads", options, receiver: pool.receiver() } satisfies Report);
}

/** Blocks until every thread has taken up its work, so call it only once they have all joined. */
export function buildPool(): void {
  builder?.build();
}
