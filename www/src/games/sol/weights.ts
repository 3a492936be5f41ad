/** Fetches the learned players' weights, which are not part of the first download. */

import first from "../../../../weights/learned-1.weights?url";
import second from "../../../../weights/learned-2.weights?url";
import { installWeights } from "../../../wasm/sol/solarium";

async function install(url: string): Promise<void> {
  const response = await fetch(url).catch(() => undefined);
  const file = response?.ok && (await response.arrayBuffer().catch(() => undefined));
  if (!file) throw new Error("the learned players could not be downloaded");
  installWeights(new Uint8Array(file));
}

/** Gives this thread's Rust module the weights. */
export async function installShippedWeights(): Promise<void> {
  await Promise.all([first, second].map(install));
}
