// Installs what the tests and the benchmarks need, on a machine with Rust and Node.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { findChromium, onPath } from "./programs.mjs";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const target = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
const tests = join(root, "tests");
const windows = process.platform === "win32";

export function succeeds(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: "inherit", ...options }).status === 0;
}

export function runOrExit(program, args, options) {
  if (succeeds(program, args, options)) return;
  console.error(`\nFailed: ${program} ${args.join(" ")}`);
  process.exit(1);
}

/** Returns the program and first argument that run a package's tool, with no shell to mangle a path. */
export function tool(packageName, name) {
  const manifest = join(tests, "node_modules", packageName, "package.json");
  const { bin } = JSON.parse(readFileSync(manifest, "utf8"));
  return [process.execPath, join(dirname(manifest), bin[name])];
}

export function installPackages() {
  const stamp = join(tests, "node_modules", ".installed");
  // npm chooses among native packages by the Node.js that it runs under.
  const node = `${process.version} ${process.platform} ${process.arch}\n`;
  const inputs = node + readFileSync(join(tests, "package-lock.json"), "utf8");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return;
  runOrExit("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"], {
    cwd: tests,
    shell: windows,
  });
  writeFileSync(stamp, inputs);
}

export function binary(profile) {
  const built = join(target, profile ?? "release", windows ? "solarium.exe" : "solarium");
  return profile ? built : (process.env.SOLARIUM_BINARY ?? built);
}

let hasPackageLists;

/** Returns whether it succeeded. On a system without apt it does nothing. */
export function installFromDebian(...names) {
  if (!onPath(["apt-get"])) return false;
  const apt = (...args) =>
    process.getuid?.() === 0 ? succeeds("apt-get", args) : succeeds("sudo", ["apt-get", ...args]);
  hasPackageLists ??= apt("update", "-q");
  return hasPackageLists && apt("install", "-qy", "--no-install-recommends", ...names);
}

async function chromiumPath() {
  const { chromium } = await import("@playwright/test");
  return findChromium() ?? [chromium.executablePath()].find(existsSync);
}

export async function installChromium() {
  if (await chromiumPath()) return;
  const [node, playwright] = tool("@playwright/test", "playwright");
  if (succeeds(node, [playwright, "install", "--no-shell", "chromium"], { timeout: 300_000 }))
    return;
  console.log("Playwright could not download Chromium; installing Debian's instead.");
  if (installFromDebian("chromium", "fonts-liberation")) return;
  console.error("Install Chromium, or set SOLARIUM_CHROMIUM to where it is.");
  process.exit(1);
}

export async function launchOptions() {
  return {
    executablePath: await chromiumPath(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--no-first-run",
      // This names loopback in a way that is no secure context, as for a phone on the LAN.
      "--host-resolver-rules=MAP insecure.test 127.0.0.1",
    ],
  };
}
