import { defineConfig } from "vite";
import { compression } from "vite-plugin-compression2";

// The server sends the same two, so that the page may use threads.
const isolation = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

export default defineConfig({
  base: "./",
  worker: { format: "es" },
  build: { modulePreload: { polyfill: false } },
  // The gallery lies outside this folder.
  server: { headers: isolation, fs: { allow: [".", "../characters"] } },
  plugins: [compression({ include: /\.(html|css|js|svg|wasm)$/ })],
});
