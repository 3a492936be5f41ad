/**
 * One of the Rust modules, with shared memory for a pool of threads and with ordinary memory for
 * all else. Shared memory reserves its maximum at once, and phones refuse large reservations.
 */

import { fetchBytes } from "./compile";

const PAGES_IN_A_MIB = 16;
/** What the build declares as each module's maximum. */
const MAX_MIB = 256;
/** The import's name after its length, and then the code for a memory. Its flags follow. */
const MEMORY_IMPORT = new TextEncoder().encode("\x06memory\x02");
const SHARED_FLAG = 0b10;

/** Compiled code, and the kind of memory that it must be given. */
export interface Compiled {
  module: WebAssembly.Module;
  limits: WebAssembly.MemoryDescriptor;
}

export interface InitOptions {
  module_or_path: WebAssembly.Module;
  memory: WebAssembly.Memory;
}

/** Returns the argument of a module's `init`, with a new memory. */
export function initOptions({ module, limits }: Compiled): InitOptions {
  return { module_or_path: module, memory: new WebAssembly.Memory(limits) };
}

export class RustModule {
  private sharedModule: WebAssembly.Module | undefined;

  private constructor(
    private readonly bytes: Uint8Array<ArrayBuffer>,
    readonly unshared: Compiled,
  ) {}

  /**
   * A file must say whether its memory is shared, but the same code runs with either kind. So one
   * download serves both, with that flag cleared in a copy.
   */
  static async load(url: string): Promise<RustModule> {
    const bytes = await fetchBytes(url);
    const start = bytes.findIndex((_, at) =>
      MEMORY_IMPORT.every((byte, offset) => bytes[at + offset] === byte),
    );
    if (start < 0) throw new Error("the download is not one of its modules");
    const flagsAt = start + MEMORY_IMPORT.length;
    const [flags = 0, low = 0, high = 0] = bytes.subarray(flagsAt);
    // The first size, in pages, takes seven bits of each byte.
    const initial = low < 128 ? low : low - 128 + 128 * high;
    const module = await WebAssembly.compile(bytes.with(flagsAt, flags & ~SHARED_FLAG));
    const limits = { initial, maximum: MAX_MIB * PAGES_IN_A_MIB };
    return new RustModule(bytes, { module, limits });
  }

  async shared(maxMib: number): Promise<Compiled> {
    this.sharedModule ??= await WebAssembly.compile(this.bytes);
    const limits = { ...this.unshared.limits, maximum: maxMib * PAGES_IN_A_MIB, shared: true };
    return { module: this.sharedModule, limits };
  }
}
