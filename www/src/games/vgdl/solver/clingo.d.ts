/** The single-threaded build inside the clingo-wasm package, by its alias in vite.config.ts. */
declare module "clingo-core" {
  interface Settings {
    print(line: string): void;
    printErr(line: string): void;
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): void;
  }

  interface Clingo {
    ccall(
      name: "run",
      result: "number",
      types: ["string", "string"],
      values: [program: string, options: string],
    ): number;
  }

  export default function start(settings: Settings): Promise<Clingo>;
}
