//! The library as a WebAssembly module with SIMD and shared memory, and its JavaScript bindings.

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

pub fn compile(toolchain: &Toolchain, cache: &Path) -> Result<PathBuf> {
    let mut cargo = Command::new(variable("CARGO")?);
    cargo.args(["rustc", "--lib", "--crate-type=cdylib", "--profile=wasm", "--target", TARGET]);
    cargo.args(["--no-default-features", "--features=web", "-Zbuild-std=std,panic_abort"]);
    cargo.arg("-Zbuild-std-features=optimize_for_size");
    cargo.arg("--target-dir").arg(cache.join("cargo"));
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

pub fn bind(module: &Path, folder: &Path) -> Result<()> {
    unless_done(&folder.join(".built"), (fs::read(module)?, include_str!("wasm.rs")), || {
        let mut bindgen = Bindgen::new();
        bindgen.input_path(module).web(true)?.typescript(true).omit_default_module_path(false);
        bindgen.remove_name_section(true).remove_producers_section(true).generate(folder)?;
        // wasm-bindgen-rayon's worker imports the folder as a package.
        let package = r#"{ "type": "module", "main": "solarium.js", "types": "solarium.d.ts" }"#;
        Ok(fs::write(folder.join("package.json"), package)?)
    })
}
