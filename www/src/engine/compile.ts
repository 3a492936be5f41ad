/** A module that workers can be handed, instead of fetching and compiling it again. */
export async function compile(url: string): Promise<WebAssembly.Module> {
  const broke = (): never => {
    throw new Error("the download broke off");
  };
  const response = await fetch(url).catch(broke);
  if (!response.ok) throw new Error(`the download failed with status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer().catch(broke));
}
