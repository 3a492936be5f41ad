import { defineConfig, type UserConfig } from "vite";
import { compression } from "vite-plugin-compression2";

// The server sends the same two, so that the page may use threads.
const isolation = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

// The package's own entry makes workers from blobs and looks for its files at the site's root.
const resolve = { alias: { "clingo-core": "clingo-wasm/src/clingo.js" } };

const page: UserConfig = {
  base: "./",
  resolve,
  worker: { format: "es" },
  build: { modulePreload: { polyfill: false } },
  // The gallery lies outside this folder.
  server: { headers: isolation, fs: { allow: [".", "../characters"] } },
  plugins: [compression({ include: /\.(html|css|js|svg|wasm)$/ })],
};

/** One script, which the command embeds and runs under Node.js. */
const solver: UserConfig = {
  resolve,
  ssr: { noExternal: true },
  build: {
    ssr: "src/vgdl/solver/node.ts",
    rollupOptions: { output: { format: "cjs", entryFileNames: "solver.cjs" } },
  },
};

export default defineConfig(({ mode }) => (mode === "solver" ? solver : page));
