// Finds the programs that the tests use, on Linux, macOS and Windows.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { posix, win32 } from "node:path";

/** This describes the system to search. A test can pass another in the same shape. */
const THIS_SYSTEM = { platform: process.platform, env: process.env, exists: existsSync };

export function onPath(names, { platform, env, exists } = THIS_SYSTEM) {
  const [path, ending] = platform === "win32" ? [win32, ".exe"] : [posix, ""];
  const folders = (env.PATH ?? "").split(path.delimiter).filter(Boolean);
  const places = names.flatMap((name) => folders.map((folder) => path.join(folder, name + ending)));
  return places.find((place) => exists(place));
}

/** On macOS and Windows, an installer does not put a browser on the PATH. */
function findInApplications(places, { platform, env, exists }) {
  const [path, folders] =
    platform === "win32"
      ? [win32, [env.ProgramFiles, env["ProgramFiles(x86)"], env.LOCALAPPDATA]]
      : [posix, ["/Applications", posix.join(env.HOME ?? homedir(), "Applications")]];
  const within = (folder) => (places[platform] ?? []).map((place) => path.join(folder, place));
  return folders
    .filter(Boolean)
    .flatMap(within)
    .find((place) => exists(place));
}

/** Finds an installed Chromium, but not one that Playwright has downloaded. */
export function findChromium(system = THIS_SYSTEM) {
  const places = {
    darwin: ["Chromium", "Google Chrome"].map((name) => `${name}.app/Contents/MacOS/${name}`),
    win32: ["Chromium/Application/chrome.exe", "Google/Chrome/Application/chrome.exe"],
  };
  return (
    system.env.SOLARIUM_CHROMIUM ??
    onPath(["chromium", "chromium-browser", "google-chrome"], system) ??
    findInApplications(places, system)
  );
}

export function findFirefox(system = THIS_SYSTEM) {
  const places = {
    darwin: ["Firefox.app/Contents/MacOS/firefox"],
    win32: ["Mozilla Firefox/firefox.exe"],
  };
  return (
    system.env.SOLARIUM_FIREFOX ??
    onPath(["firefox-esr", "firefox"], system) ??
    findInApplications(places, system)
  );
}

/** Finds WebKitGTK's driver, its small browser and a virtual display. They exist on Linux only. */
export function findWebKit() {
  const [driver, xvfb] = [onPath(["WebKitWebDriver"]), onPath(["Xvfb"])];
  if (!driver || !xvfb) return undefined;
  const libraries = readdirSync("/usr/lib").filter((name) => name.includes("-linux-"));
  const folders = [...libraries.map((name) => `/usr/lib/${name}`), "/usr/lib", "/usr/libexec"];
  const versions = ["webkit2gtk-4.1", "webkit2gtk-4.0", "webkitgtk-6.0"];
  const places = folders.flatMap((folder) =>
    versions.map((name) => `${folder}/${name}/MiniBrowser`),
  );
  const browser = places.find(existsSync);
  return browser && { driver, browser, xvfb };
}

/** Finds GNU parallel, and not the program of the same name that comes with moreutils. */
export function findParallel() {
  const { stdout } = spawnSync("parallel", ["--version"], { encoding: "utf8" });
  return stdout?.startsWith("GNU parallel") ? "parallel" : undefined;
}

/** Finds SQLite's shell, which tests use as a second reader of a server's database. */
export function findSqlite() {
  return onPath(["sqlite3"]);
}
