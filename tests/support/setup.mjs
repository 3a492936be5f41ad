// Installs and builds what the tests and the benchmark need, on a machine with Rust and Node.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const tests = join(root, "tests");
const windows = process.platform === "win32";

export function succeeds(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: "inherit", ...options }).status === 0;
}

export function must(program, args, options) {
  if (succeeds(program, args, options)) return;
  console.error(`\nFailed: ${program} ${args.join(" ")}`);
  process.exit(1);
}

/** Runs one of the tools in tests/package.json. */
export function tool(name, args) {
  must(join(tests, "node_modules", ".bin", name), args, { shell: windows });
}

export function installPackages() {
  const stamp = join(tests, "node_modules", ".installed");
  const lock = readFileSync(join(tests, "package-lock.json"), "utf8");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  must("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"], { cwd: tests, shell: windows });
  writeFileSync(stamp, lock);
}

export function binary() {
  const target = process.env.CARGO_TARGET_DIR ?? join(root, "target");
  return join(target, "release", windows ? "solarium.exe" : "solarium");
}

export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export async function findChromium() {
  if (process.env.SOLARIUM_CHROMIUM) return process.env.SOLARIUM_CHROMIUM;
  const { chromium } = await import("@playwright/test");
  const installed = onPath("chromium", "chromium-browser", "google-chrome");
  return installed ?? [chromium.executablePath()].find(existsSync);
}

export function findFirefox() {
  return process.env.SOLARIUM_FIREFOX ?? onPath("firefox-esr", "firefox");
}

function installFromDebian(name) {
  const apt = (...args) =>
    process.getuid?.() === 0 ? succeeds("apt-get", args) : succeeds("sudo", ["apt-get", ...args]);
  return apt("update", "-q") && apt("install", "-qy", name);
}

/** GNU parallel stands in for a cluster's scheduler. */
export function installParallel() {
  if (succeeds("parallel", ["--version"], { stdio: "ignore" }) || installFromDebian("parallel"))
    return;
  console.error("Install GNU parallel.");
  process.exit(1);
}

export async function installChromium() {
  if (await findChromium()) return;
  const playwright = join(tests, "node_modules", "@playwright", "test", "cli.js");
  const download = [playwright, "install", "--no-shell", "chromium"];
  if (succeeds(process.execPath, download, { timeout: 300_000 })) return;
  console.log("Playwright could not download Chromium; installing Debian's instead.");
  if (installFromDebian("chromium")) return;
  console.error("Install Chromium, or set SOLARIUM_CHROMIUM to where it is.");
  process.exit(1);
}

export function installFirefox() {
  if (findFirefox() || installFromDebian("firefox-esr")) return;
  console.log(
    "The test in Firefox will not run. Install it, or set SOLARIUM_FIREFOX to where it is.",
  );
}

export async function launchOptions() {
  return {
    executablePath: await findChromium(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--no-first-run",
      // A name for loopback that is not a secure context, as a phone on the LAN would see the page.
      "--host-resolver-rules=MAP insecure.test 127.0.0.1",
    ],
  };
}
