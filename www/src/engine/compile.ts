/** Fetching WebAssembly. */

export async function fetchBytes(url: string): Promise<Uint8Array<ArrayBuffer>> {
  const fail = (): never => {
    throw new Error("the download broke off");
  };
  const response = await fetch(url).catch(fail);
  if (!response.ok) throw new Error(`the download failed with status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer().catch(fail));
}

/** A module that workers can be handed, instead of fetching and compiling it again. */
export async function compile(url: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await fetchBytes(url));
}
