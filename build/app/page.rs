//! The page's packages and its bundle.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::files::unless_done;
use super::shell::run;

const OLDEST_NODE: [u32; 2] = [20, 19];

pub fn install_packages(www: &Path) -> Result<()> {
    let [major, minor] = OLDEST_NODE;
    let advice = format!("install Node.js {major}.{minor} or newer, from https://nodejs.org");
    let version = run(Command::new("node").arg("--version")).with_context(|| advice.clone())?;
    let numbers =
        version.trim_start_matches('v').split('.').filter_map(|part| part.parse::<u32>().ok());
    ensure!(numbers.ge(OLDEST_NODE), "Node.js is {version}; {advice}");

    unless_done(&www.join("node_modules/.installed"), &[www.join("package-lock.json")], || {
        run(npm(www).args(["ci", "--include=dev", "--no-audit", "--no-fund"])).map(drop)
    })
}

pub fn bundle(www: &Path, destination: &Path) -> Result<()> {
    build(www, "production", destination)
}

/// The page's solver again, for the command line.
pub fn bundle_solver(www: &Path, destination: &Path) -> Result<()> {
    build(www, "solver", destination)?;
    fs::copy(
        www.join("node_modules/clingo-wasm/src/clingo.wasm"),
        destination.join("clingo.wasm"),
    )?;
    Ok(())
}

fn build(www: &Path, mode: &str, destination: &Path) -> Result<()> {
    let flags = ["run", "build", "--", "--mode", mode, "--emptyOutDir", "--outDir"];
    run(npm(www).args(flags).arg(destination)).map(drop)
}

fn npm(folder: &Path) -> Command {
    let mut npm = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    npm.current_dir(folder);
    npm
}
