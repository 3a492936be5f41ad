import { constants } from "node:zlib";
import { defineConfig, type Plugin, type UserConfig } from "vite";
import { compression, defineAlgorithm } from "vite-plugin-compression2";
import headers from "./src/hosting/headers.json" with { type: "json" };

const { "content-security-policy": policy, ...otherHeaders } = headers;

/** For hosts that send no headers. Only a header may say who can frame the page. */
const policyInPage: Plugin = {
  name: "policy-in-page",
  apply: "build",
  transformIndexHtml: (html) => {
    const content = policy.replace(/; frame-ancestors[^;]*/, "");
    const tag = `<meta http-equiv="content-security-policy" content="${content}" />`;
    return html.replace("<title>", `${tag}\n    <title>`);
  },
};

/** Lists what the service worker keeps. The solver is large, and duels need a network, so those wait for their use. */
const offlineFiles: Plugin = {
  name: "offline-files",
  enforce: "post",
  generateBundle(_, bundle): void {
    const assets = Object.keys(bundle).filter((name) => /^assets\/(?!.*\.(br|gz)$)/.test(name));
    const forDuels = Object.values(bundle).flatMap((file) => {
      const isChunk = file.type === "chunk";
      const sources = isChunk ? file.moduleIds : file.originalFileNames;
      if (!sources.some((path) => /(src|wasm|games\/\w+)\/duel\//.test(path))) return [];
      return [file.fileName, ...((isChunk && file.viteMetadata?.importedCss) || [])];
    });
    const isEager = (name: string): boolean => !name.includes("clingo") && !forDuels.includes(name);
    const lists = { eager: assets.filter(isEager), lazy: assets.filter((name) => !isEager(name)) };
    this.emitFile({ type: "asset", fileName: "files.json", source: JSON.stringify(lists) });
  },
};

const resolve = {
  alias: [
    // The package's own entry makes workers from blobs and looks for its files at the site's root.
    { find: "clingo-core", replacement: "clingo-wasm/src/clingo.js" },
    { find: /^\.\/snippets\/.*\/workerHelpers\.js$/, replacement: "/src/engine/pool-builder.ts" },
  ],
};

const include = /\.(html|css|js|svg|wasm|weights)$/;
/** Brotli's best takes most of the bundling's time, which a dev build can do without. */
const quickly = [
  "gzip" as const,
  defineAlgorithm("brotliCompress", { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } }),
];

const page: UserConfig = {
  base: "./",
  resolve,
  worker: { format: "es" },
  build: {
    modulePreload: { polyfill: false },
    // The policy allows no data: addresses.
    assetsInlineLimit: 0,
    rollupOptions: {
      input: { index: "index.html", "service-worker": "src/hosting/service-worker.ts" },
      output: {
        // A service worker keeps its address, and serves only what lies beside or below it.
        entryFileNames: ({ name }) =>
          name === "service-worker" ? "[name].js" : "assets/[name]-[hash].js",
      },
    },
  },
  // The gallery and the weights lie outside this folder, and live reload needs inline styles.
  server: { headers: otherHeaders, fs: { allow: [".", "../characters", "../weights"] } },
};

/** One script, which the command embeds and runs under Node.js. */
const solver: UserConfig = {
  resolve,
  ssr: { noExternal: true },
  build: {
    ssr: "src/games/vgdl/solver/node.ts",
    rollupOptions: { output: { format: "cjs", entryFileNames: "solver.cjs" } },
  },
};

export default defineConfig(({ mode }) => {
  const compress = compression(mode === "quick" ? { include, algorithms: quickly } : { include });
  return mode === "solver" ? solver : { ...page, plugins: [policyInPage, offlineFiles, compress] };
});
