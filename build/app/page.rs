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

pub fn bundle(www: &Path, destination: &Path, profile: Profile, release: &str) -> Result<()> {
    let mode = if profile == Profile::Dev { "quick" } else { "production" };
    run(vite(www, mode, destination).env("VITE_RELEASE", release)).map(drop)
}

/// Bundles the page's solver a second time, for the command line.
pub fn bundle_solver(www: &Path, destination: &Path) -> Result<()> {
    run(&mut vite(www, "solver", destination))?;
    fs::copy(
        www.join("node_modules/clingo-wasm/src/clingo.wasm"),
        destination.join("clingo.wasm"),
    )?;
    Ok(())
}

fn vite(www: &Path, mode: &str, destination: &Path) -> Command {
    let mut npm = npm(www);
    npm.args(["run", "build", "--", "--mode", mode, "--emptyOutDir", "--outDir"]).arg(destination);
    npm
}

fn npm(folder: &Path) -> Command {
    let mut npm = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    npm.current_dir(folder);
    npm
}
