/** A module that workers can be handed, instead of fetching and compiling it again. */
export async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the download failed with status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}
