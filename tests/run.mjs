// Runs every check and test: node tests/run.mjs

import {
  installChromium,
  installFirefox,
  installPackages,
  installParallel,
  must,
  succeeds,
  tool,
} from "./support/setup.mjs";

installPackages();
await installChromium();
installFirefox();
installParallel();
for (const [command, component] of [
  ["fmt", "rustfmt"],
  ["clippy", "clippy"],
]) {
  if (!succeeds("cargo", [command, "--version"])) must("rustup", ["component", "add", component]);
}

must("cargo", ["fmt", "--check"]);
tool("biome", ["ci", "--error-on-warnings"]);
// Release throughout: it shares its build with `cargo run --release`, and the tests play many matches.
must("cargo", ["build", "--release", "--locked"]);
tool("tsc", ["--project", "www"]);
must("cargo", ["clippy", "--release", "--all-targets", "--all-features", "--", "-D", "warnings"]);
const reference = process.env.SOLARIUM_REFERENCE ? ["--", "--include-ignored"] : [];
must("cargo", ["test", "--release", ...reference]);
tool("playwright", ["test", "--config", "tests/playwright.config.mjs"]);
