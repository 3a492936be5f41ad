//! The steps from source to a folder of static files.

mod debian;
mod page;
mod shell;
mod toolchain;
mod wasm;

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use shell::variable;

const INPUTS: [&str; 8] = [
    "Cargo.lock",
    "Cargo.toml",
    "characters",
    "src",
    "www/index.html",
    "www/package-lock.json",
    "www/src",
    "www/vite.config.ts",
];

pub fn build() -> Result<()> {
    for input in INPUTS {
        println!("cargo::rerun-if-changed={input}");
    }
    let www = PathBuf::from(variable("CARGO_MANIFEST_DIR")?).join("www");
    let out = PathBuf::from(variable("OUT_DIR")?);
    let cache = cache_folder(&out);
    fs::create_dir_all(&cache)?;
    // An editor's `cargo check` may run this script while a build does.
    let lock = File::create(cache.join("lock"))?;
    lock.lock().context("locking the build folder")?;

    page::install_packages(&www)?;
    let toolchain = toolchain::find(&cache)?;
    wasm::MODULES.iter().try_for_each(|module| module.build(&toolchain, &cache, &www))?;
    page::bundle_solver(&www, &out.join("solver"))?;
    page::bundle(&www, &out.join("page"))
}

/// A folder that all profiles share, because rebuilding the standard library takes minutes.
fn cache_folder(out: &Path) -> PathBuf {
    let target = out.ancestors().find(|folder| folder.join("CACHEDIR.TAG").exists());
    target.unwrap_or(out).join("page")
}
