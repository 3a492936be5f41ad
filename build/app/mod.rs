//! The steps from source to `www/dist/`, which the command embeds and the packaged crate carries.

mod debian;
mod files;
mod licences;
mod node;
mod page;
mod progress;
mod shell;
mod stamp;
mod toolchain;
mod wasm;

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use shell::variable;
use stamp::{Profile, unless_done};

/// The sources that packaging leaves as they are, unlike the manifests.
const SOURCES: [&str; 7] = [
    "characters",
    "src",
    "weights",
    "www/index.html",
    "www/package-lock.json",
    "www/src",
    "www/vite.config.ts",
];
/// The page depends on these too.
const OTHER_INPUTS: [&str; 6] =
    ["Cargo.lock", "Cargo.toml", "LICENSE", "build", "www/package.json", "www/tsconfig.json"];
/// The file that holds the sources' digest, if the page beside it is a release build of them.
const SOURCES_STAMP: &str = "sources.txt";

pub fn build() -> Result<()> {
    for input in SOURCES.iter().chain(&OTHER_INPUTS) {
        println!("cargo::rerun-if-changed={input}");
    }
    let www = PathBuf::from(variable("CARGO_MANIFEST_DIR")?).join("www");
    let (dist, out) = (www.join("dist"), PathBuf::from(variable("OUT_DIR")?));
    let cache = cache_folder(&out);
    fs::create_dir_all(&cache)?;
    // An editor's `cargo check` may run this script while a build does.
    let lock = File::create(cache.join("lock"))?;
    lock.lock().context("locking the build folder")?;

    let (stamp, sources) = (dist.join(SOURCES_STAMP), files::digest(&files::under_all(&SOURCES)?)?);
    let release = release()?;
    println!("cargo::rustc-env=SOLARIUM_RELEASE={release}");
    let is_packaged = Path::new("Cargo.toml.orig").exists();
    if is_packaged {
        ensure!(
            fs::read_to_string(&stamp).is_ok_and(|built_from| built_from == sources),
            "this crate's page is missing, or is of other sources. In a clone, run `cargo build \
             --release` just before `cargo package --allow-dirty`"
        );
    } else {
        let profile =
            if variable("PROFILE")? == "release" { Profile::Release } else { Profile::Dev };
        build_dist(&www, &cache, profile, &release)?;
        // A dev build's page must not be packaged. One that changed nothing leaves the stamp true.
        if profile == Profile::Release {
            fs::write(stamp, sources)?;
        }
    }
    ["page", "solver"]
        .iter()
        .try_for_each(|part| files::copy_folder(&dist.join(part), &out.join(part)))
}

/// What a page and a server compare before a duel. It is of the sources, so that two builds agree.
fn release() -> Result<String> {
    let mut sources = files::under_all(&SOURCES)?;
    sources.retain(|path| !wasm::is_native(path));
    files::digest(&sources)
}

fn build_dist(www: &Path, cache: &Path, profile: Profile, release: &str) -> Result<()> {
    page::install_packages(www)?;
    let crates = wasm::build(cache, www, profile)?;
    let dist = www.join("dist");
    let mut inputs = files::under_all(&[&SOURCES[..], &OTHER_INPUTS].concat())?;
    // The page has Rust only through the modules, so an edit to the server bundles nothing.
    inputs.retain(|path| !path.starts_with("src"));
    inputs.extend(files::under(&www.join("wasm"))?);
    unless_done(&dist.join(".built"), &(files::digest(&inputs)? + release), profile, || {
        let _ = fs::remove_file(dist.join(SOURCES_STAMP));
        progress::step("the page", || {
            page::bundle_solver(www, &dist.join("solver"))?;
            page::bundle(www, &dist.join("page"), profile, release)?;
            Ok(fs::write(dist.join("page/licences.txt"), licences::list(crates, www)?)?)
        })
    })
}

/// A folder that all profiles share, because rebuilding the standard library takes minutes.
fn cache_folder(out: &Path) -> PathBuf {
    let target = out.ancestors().find(|folder| folder.join("CACHEDIR.TAG").exists());
    target.unwrap_or(out).join("page")
}
