// Tests the test command: what it runs, and where it finds programs on other systems.

import { expect, test } from "@playwright/test";
import { PARTS, testsOf } from "../support/parts.mjs";
import { findChromium, findFirefox, onPath } from "../support/programs.mjs";

const system = (platform, env, ...files) => ({
  platform,
  env,
  exists: (path) => files.includes(path),
});

test("on Windows, programs are found by their ending and among the installed ones", () => {
  const [chrome, firefox] = [
    "C:\\Users\\me\\Local\\Google\\Chrome\\Application\\chrome.exe",
    "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
  ];
  const env = {
    PATH: "C:\\Windows;D:\\tools",
    ProgramFiles: "C:\\Program Files",
    LOCALAPPDATA: "C:\\Users\\me\\Local",
  };
  const windows = system("win32", env, chrome, firefox, "D:\\tools\\sqlite3.exe");
  expect(onPath(["sqlite3"], windows)).toBe("D:\\tools\\sqlite3.exe");
  expect([findChromium(windows), findFirefox(windows)]).toEqual([chrome, firefox]);
});

test("on macOS, browsers are found among the applications", () => {
  const [chrome, firefox] = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Users/me/Applications/Firefox.app/Contents/MacOS/firefox",
  ];
  const mac = system("darwin", { PATH: "/usr/bin", HOME: "/Users/me" }, chrome, firefox);
  expect([findChromium(mac), findFirefox(mac)]).toEqual([chrome, firefox]);
  expect(onPath(["apt-get"], mac)).toBeUndefined();
});

test("every test belongs to exactly one part, however it is named", () => {
  for (const [kind, names] of Object.entries({
    rust: ["games::sol::atlas::tests::a", "waves::evolve::b", "games::newcomer::c"],
    specs: ["browser/wave-studies.spec.mjs", "server/participants.spec.mjs", "new/game.spec.mjs"],
  })) {
    const assigned = Object.keys(PARTS).flatMap((part) => testsOf(part, kind, names));
    expect(assigned.sort()).toEqual(names.sort());
  }
});
