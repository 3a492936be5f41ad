// Installs the last commit both ways that users can, and tries each: node tests/install.mjs
// It builds everything twice over, so the test command leaves it out.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { onPath } from "./support/programs.mjs";
import { root, runOrExit } from "./support/setup.mjs";
import { scratchFolder, startServer } from "./support/solarium.mjs";

/** Returns a PATH with every program of this one, but for Node.js and its tools. */
function pathWithoutNode() {
  const folder = scratchFolder();
  const folders = process.env.PATH.split(delimiter).filter(existsSync);
  for (const name of new Set(folders.flatMap((each) => readdirSync(each)))) {
    const program = onPath([name]);
    if (program && !/^(node|nodejs|npm|npx)$/.test(name)) symlinkSync(program, join(folder, name));
  }
  return folder;
}

function installFromGit(into) {
  runOrExit("cargo", ["install", "--git", pathToFileURL(root).href, "--root", into], { cwd: into });
}

function installFromCrate(into, env) {
  runOrExit("cargo", ["build", "--release", "--locked"]);
  const target = scratchFolder();
  // Installing is the verification. The built page is not in git, which counts as dirty.
  runOrExit("cargo", ["package", "--allow-dirty", "--no-verify", "--target-dir", target]);
  const crate = readdirSync(join(target, "package")).find((name) => name.endsWith(".crate"));
  const source = join(target, "source");
  mkdirSync(source);
  runOrExit("tar", ["-xf", join(target, "package", crate), "--strip-components=1", "-C", source]);
  runOrExit("cargo", ["install", "--locked", "--path", source, "--root", into], { cwd: into, env });
  rmSync(target, { recursive: true });
}

async function tryOut(folder, env) {
  const executable = join(folder, "bin", "solarium");
  const flags = "--out run --init existing --generations 3 --seed 1 --json".split(" ");
  const { characters } = JSON.parse(
    execFileSync(executable, ["evolve", ...flags], { cwd: folder, env }),
  );
  assert(characters.length > 0 && characters.every((path) => existsSync(join(folder, path))));

  const server = await startServer({ executable });
  const get = async (path) => {
    const response = await fetch(server.url + path);
    assert.equal(response.status, 200, path);
    return response;
  };
  try {
    const [script] = (await (await get("")).text()).match(/assets\/index-[\w-]+\.js/);
    const [module] = (await (await get(script)).text()).match(/solarium_bg-[\w-]+\.wasm/);
    assert(WebAssembly.validate(await (await get(`assets/${module}`)).arrayBuffer()));
  } finally {
    await server.stop();
  }
}

const env = { ...process.env, PATH: pathWithoutNode() };
for (const install of [installFromCrate, installFromGit]) {
  const [folder, start] = [scratchFolder(), Date.now()];
  install(folder, env);
  await tryOut(folder, env);
  console.log(
    `${install.name}: serves and evolves, after ${Math.round((Date.now() - start) / 1000)} s`,
  );
}
