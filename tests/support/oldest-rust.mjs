// Installs the oldest Rust compiler that the crate supports.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root, succeeds, target } from "./setup.mjs";

export const [, oldestRust] = readFileSync(join(root, "Cargo.toml"), "utf8").match(
  /^rust-version = "(.+)"/m,
);

/** Returns the environment in which `cargo` is that version, if it can be installed. */
export function installOldestRust() {
  const prefix = join(target, `rust-${oldestRust}`);
  const fromRustup = {
    env: { RUSTUP_TOOLCHAIN: oldestRust, RUSTUP_AUTO_INSTALL: "0" },
    install: `rustup toolchain install ${oldestRust} --profile minimal --no-self-update`.split(" "),
  };
  const fromConda = {
    env: { PATH: join(prefix, "bin") + delimiter + process.env.PATH },
    install: [
      ..."micromamba create -qy -p".split(" "),
      prefix,
      "-c",
      "conda-forge",
      `rust=${oldestRust}`,
    ],
  };
  const ways = [fromRustup, fromConda].map(({ env, install: [program, ...args] }) => ({
    env: { ...process.env, ...env },
    install: () => succeeds(program, args, { timeout: 600_000 }),
  }));
  const works = ({ env }) =>
    spawnSync("rustc", ["--version"], { env, encoding: "utf8" }).stdout?.startsWith(
      `rustc ${oldestRust}.`,
    );
  return (ways.find(works) ?? ways.find((way) => way.install() && works(way)))?.env;
}
