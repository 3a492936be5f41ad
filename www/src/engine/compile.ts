/** Fetches and compiles WebAssembly. */

export async function fetchBytes(url: string): Promise<Uint8Array<ArrayBuffer>> {
  const fail = (): never => {
    throw new Error("the download broke off");
  };
  const response = await fetch(url).catch(fail);
  if (!response.ok) throw new Error(`the download failed with status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer().catch(fail));
}

/** Returns a module that can be handed to workers, so that they need not fetch it again. */
export async function compile(url: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await fetchBytes(url));
}
