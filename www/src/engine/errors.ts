/** Says why a WebAssembly module failed, in words for the visitor. */

export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  // Rust traps when it is refused memory, and a trap does not say why.
  if (error instanceof WebAssembly.RuntimeError)
    return `it ran out of memory or met a fault (${message})`;
  if (/memory/i.test(message)) return "the browser refused it memory; closing other tabs may help";
  return message;
}
