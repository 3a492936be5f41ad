/** Fetches the learned players' weights, which are not part of the first download. */

import first from "../../../../weights/learned-1.weights?url";
import firstExtended from "../../../../weights/learned-1-all.weights?url";
import second from "../../../../weights/learned-2.weights?url";
import secondExtended from "../../../../weights/learned-2-all.weights?url";

async function fetchWeights(url: string): Promise<Uint8Array> {
  const response = await fetch(url).catch(() => undefined);
  const file = response?.ok && (await response.arrayBuffer().catch(() => undefined));
  if (!file) throw new Error("the learned players could not be downloaded");
  return new Uint8Array(file);
}

/** `install` gives a file to this thread's Rust module. */
export async function installShippedWeights(install: (file: Uint8Array) => void): Promise<void> {
  const files = await Promise.all([first, second, firstExtended, secondExtended].map(fetchWeights));
  for (const file of files) install(file);
}
