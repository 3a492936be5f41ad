// Makes the Python environment of the tests, and checks and tests the Python package in it.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { installFromDebian, root, succeeds, target } from "./setup.mjs";

const folder = join(target, "python");
const python = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
const source = join(root, "python");
const PIP = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"];

/** Finds a Python that is new enough, and that can make an environment. */
function findPython() {
  const test = "import ensurepip, sys; sys.exit(sys.version_info < (3, 10))";
  return ["python3", "python"].find((name) => spawnSync(name, ["-c", test]).status === 0);
}

/**
 * Starts installing the tests' packages, which goes on beside the builds. Returns a promise of
 * whether that worked, or nothing if there is no Python.
 */
export function startInstalling() {
  const requirements = join(source, "requirements-test.txt");
  const [stamp, wanted] = [join(folder, ".installed"), readFileSync(requirements, "utf8")];
  const isDone = existsSync(python) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted;
  if (isDone) return Promise.resolve(true);
  if (!findPython()) installFromDebian("python3", "python3-venv");
  const system = findPython();
  if (!system) return undefined;
  if (!succeeds(system, ["-m", "venv", "--clear", folder])) return Promise.resolve(false);
  const pip = spawn(python, [...PIP, "--requirement", requirements], { stdio: "inherit" });
  return once(pip, "exit").then(([status]) => {
    if (status === 0) writeFileSync(stamp, wanted);
    return status === 0;
  });
}

/** `binary` is the command, which the package's results are held against. */
export function testPackage(binary) {
  const env = {
    ...process.env,
    PATH: dirname(python) + delimiter + process.env.PATH,
    // The dev profile checks for overflow, and shares its dependencies with the Rust tests.
    MATURIN_PEP517_ARGS: "--profile dev",
    SOLARIUM_BINARY: binary,
  };
  const run = (args, cwd = source) => succeeds(python, args, { cwd, env });
  const install = [...PIP, "--no-build-isolation", "--no-deps", "--force-reinstall", source];
  // From the root, `solarium` is the installed package and not its source.
  return [
    run(["-m", "ruff", "format", "--check"]),
    run(["-m", "ruff", "check"]),
    run(["-m", "mypy"]),
    run(install) && run(["-m", "pytest", "--quiet", source], root),
  ].every(Boolean);
}
