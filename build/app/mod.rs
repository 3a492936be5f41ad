//! The steps from source to `www/dist/`, which the command embeds and the packaged crate carries.

mod debian;
mod files;
mod licences;
mod page;
mod shell;
mod toolchain;
mod wasm;

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use shell::variable;

/// Packaging leaves these as they are, unlike the manifests.
const SOURCES: [&str; 6] = [
    "characters",
    "src",
    "www/index.html",
    "www/package-lock.json",
    "www/src",
    "www/vite.config.ts",
];
const MANIFESTS: [&str; 2] = ["Cargo.lock", "Cargo.toml"];

pub fn build() -> Result<()> {
    for input in SOURCES.iter().chain(&MANIFESTS) {
        println!("cargo::rerun-if-changed={input}");
    }
    let www = PathBuf::from(variable("CARGO_MANIFEST_DIR")?).join("www");
    let (dist, out) = (www.join("dist"), PathBuf::from(variable("OUT_DIR")?));
    let cache = cache_folder(&out);
    fs::create_dir_all(&cache)?;
    // An editor's `cargo check` may run this script while a build does.
    let lock = File::create(cache.join("lock"))?;
    lock.lock().context("locking the build folder")?;

    let (stamp, sources) = (dist.join("sources.txt"), files::digest(&files::under_all(&SOURCES)?)?);
    let is_packaged = Path::new("Cargo.toml.orig").exists();
    if is_packaged {
        ensure!(
            files::is_stamped(&stamp, &sources),
            "this crate's page is missing, or is of other sources. In a clone, run `cargo build \
             --release` just before `cargo package --allow-dirty`"
        );
    } else {
        build_dist(&www, &dist, &cache)?;
        fs::write(stamp, sources)?;
    }
    ["page", "solver"]
        .iter()
        .try_for_each(|part| files::copy_folder(&dist.join(part), &out.join(part)))
}

fn build_dist(www: &Path, dist: &Path, cache: &Path) -> Result<()> {
    page::install_packages(www)?;
    let crates = wasm::build(&toolchain::find(cache)?, cache, www)?;
    page::bundle_solver(www, &dist.join("solver"))?;
    page::bundle(www, &dist.join("page"))?;
    Ok(fs::write(dist.join("page/licences.txt"), licences::list(crates, www)?)?)
}

/// A folder that all profiles share, because rebuilding the standard library takes minutes.
fn cache_folder(out: &Path) -> PathBuf {
    let target = out.ancestors().find(|folder| folder.join("CACHEDIR.TAG").exists());
    target.unwrap_or(out).join("page")
}
