//! The page's packages and its bundle.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use super::shell::run;
use super::stamp::{Profile, unless_done};
use super::{files, node, progress};

pub fn install_packages(www: &Path) -> Result<()> {
    let about = "[process.version, process.platform, process.arch].join(' ')";
    let node = run(Command::new("node").args(["--print", about])).context(node::ADVICE)?;
    node::check(node.split(' ').next().unwrap_or_default())?;

    // npm chooses among native packages by the Node.js that it runs under.
    let inputs = format!("{node} {}", files::digest(&[www.join("package-lock.json")])?);
    unless_done(&www.join("node_modules/.installed"), &inputs, Profile::Release, || {
        progress::step("node_modules", || {
            run(npm(www).args(["ci", "--include=dev", "--no-audit", "--no-fund"])).map(drop)
        })
    })
}

pub fn bundle(www: &Path, destination: &Path, profile: Profile) -> Result<()> {
    build(www, if profile == Profile::Dev { "quick" } else { "production" }, destination)
}

/// Bundles the page's solver a second time, for the command line.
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
