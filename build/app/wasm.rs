//! The library as WebAssembly modules with SIMD and shared memory, and their JavaScript bindings.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

use super::shell::{run, unless_done, variable};
use super::toolchain::Toolchain;

const TARGET: &str = "wasm32-unknown-unknown";
const FLAGS: [&str; 10] = [
    // Source paths would be dead weight, and are nobody else's business.
    "-Zlocation-detail=none",
    "-Ctarget-feature=+atomics,+bulk-memory,+simd128",
    "-Clink-arg=--shared-memory",
    "-Clink-arg=--import-memory",
    // 256 MiB. Shared memory reserves its maximum at once, and phones refuse a large one.
    "-Clink-arg=--max-memory=268435456",
    "-Clink-arg=--export=__wasm_init_tls",
    "-Clink-arg=--export=__tls_size",
    "-Clink-arg=--export=__tls_align",
    "-Clink-arg=--export=__tls_base",
    "-Clink-arg=--export=__heap_base",
];

/// The page loads each when it first needs it.
pub struct Module {
    /// Its feature is `web-NAME`, and its bindings go to `www/wasm/NAME/`.
    name: &'static str,
    opt_level: &'static str,
    /// What it has no part in, so that a change there does not build it again.
    unused: &'static [&'static str],
}

/// No module has a part in these.
const NATIVE: [&str; 2] = ["src/cli", "src/server"];

pub const MODULES: [Module; 3] = [
    Module {
        name: "sol",
        opt_level: "3",
        unused: &[
            "characters/games",
            "characters/vgdl",
            "src/games/board",
            "src/games/chase",
            "src/games/rulesets",
            "src/games/vgdl",
            "src/games/waves",
            "src/study",
            "src/web/arcade",
            "src/web/study.rs",
        ],
    },
    Module {
        name: "arcade",
        opt_level: "3",
        unused: &["src/study", "src/web/sol", "src/web/study.rs"],
    },
    Module { name: "study", opt_level: "s", unused: &["src/web/arcade", "src/web/sol"] },
];

impl Module {
    pub fn build(&self, toolchain: &Toolchain, cache: &Path, www: &Path) -> Result<()> {
        let folder = www.join("wasm").join(self.name);
        let mut sources = Vec::new();
        for input in ["Cargo.lock", "Cargo.toml", "build/app/wasm.rs", "characters", "src"] {
            self.gather(Path::new(input), &mut sources)?;
        }
        unless_done(&folder.join(".built"), sources, || {
            bind(&compile(self, toolchain, cache)?, &folder)
        })
    }

    fn gather(&self, path: &Path, sources: &mut Vec<(PathBuf, Vec<u8>)>) -> Result<()> {
        if self.unused.iter().chain(&NATIVE).any(|unused| path == Path::new(unused))
            || path.ends_with("tests.rs")
        {
            return Ok(());
        }
        if !path.is_dir() {
            sources.push((path.to_owned(), fs::read(path)?));
            return Ok(());
        }
        let mut entries = fs::read_dir(path)?.collect::<Result<Vec<_>, _>>()?;
        entries.sort_by_key(fs::DirEntry::path);
        entries.iter().try_for_each(|entry| self.gather(&entry.path(), sources))
    }
}

fn compile(module: &Module, toolchain: &Toolchain, cache: &Path) -> Result<PathBuf> {
    let mut cargo = Command::new(variable("CARGO")?);
    cargo.args(["rustc", "--lib", "--crate-type=cdylib", "--profile=wasm", "--target", TARGET]);
    cargo.args(["--no-default-features", &format!("--features=web-{}", module.name)]);
    cargo.arg("-Zbuild-std=std,panic_abort");
    cargo.arg("-Zbuild-std-features=optimize_for_size");
    cargo.arg("--target-dir").arg(cache.join("cargo"));
    cargo.args(["--", &format!("-Copt-level={}", module.opt_level)]);
    // The outer build's features, and Clippy's wrapper, are not meant for this one.
    for (name, _) in std::env::vars_os() {
        if name.to_string_lossy().starts_with("CARGO_FEATURE_") {
            cargo.env_remove(name);
        }
    }
    cargo.env_remove("RUSTC_WORKSPACE_WRAPPER").env_remove("CARGO_BUILD_BUILD_DIR");
    cargo.env("CARGO_ENCODED_RUSTFLAGS", FLAGS.join("\x1f"));
    // Lets a stable compiler rebuild its standard library.
    cargo.env("RUSTC_BOOTSTRAP", "1").envs(toolchain.iter().cloned());
    run(&mut cargo)?;
    Ok(cache.join("cargo").join(TARGET).join("wasm/solarium.wasm"))
}

fn bind(module: &Path, folder: &Path) -> Result<()> {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.typescript(true).omit_default_module_path(false);
    bindgen.remove_name_section(true).remove_producers_section(true).generate(folder)?;
    // wasm-bindgen-rayon's worker imports the folder as a package.
    let package = r#"{ "type": "module", "main": "solarium.js", "types": "solarium.d.ts" }"#;
    Ok(fs::write(folder.join("package.json"), package)?)
}
