//! The library as WebAssembly modules with SIMD and shared memory, and their JavaScript bindings.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::thread;

use anyhow::{Result, anyhow};
use serde_json::Value;
use wasm_bindgen_cli_support::Bindgen;

use super::licences::{self, Notice};
use super::shell::{variable, watch};
use super::stamp::{Profile, unless_done};
use super::toolchain::{self, Toolchain};
use super::{files, progress};

const TARGET: &str = "wasm32-unknown-unknown";
const FLAGS: [&str; 11] = [
    // Dependencies then serve both profiles: a release links their bitcode, and a dev build their
    // machine code.
    "-Cembed-bitcode=yes",
    // Source paths would be dead weight, and are nobody else's business.
    "-Zlocation-detail=none",
    "-Ctarget-feature=+atomics,+bulk-memory,+simd128",
    "-Clink-arg=--shared-memory",
    "-Clink-arg=--import-memory",
    // 256 MiB. The page gives a pool less, and clears the flag for sharing where there is no pool.
    "-Clink-arg=--max-memory=268435456",
    "-Clink-arg=--export=__wasm_init_tls",
    "-Clink-arg=--export=__tls_size",
    "-Clink-arg=--export=__tls_align",
    "-Clink-arg=--export=__tls_base",
    "-Clink-arg=--export=__heap_base",
];

/// One WebAssembly module. The page loads each when it first needs it.
struct Module {
    /// Its feature is `web-NAME`, and its bindings go to `www/wasm/NAME/`.
    name: &'static str,
    opt_level: &'static str,
    /// Whether a source goes into it. A change to any other does not build it again.
    uses: fn(&Path) -> bool,
}

const SOURCES: [&str; 6] =
    ["Cargo.lock", "Cargo.toml", "build/app/licences.rs", "build/app/wasm.rs", "characters", "src"];
/// Files and folders with these names go into no module.
const NATIVE: [&str; 11] = [
    "cli",
    "preview",
    "playtest.rs",
    "server",
    "python",
    "environment",
    "bench.rs",
    "commands.rs",
    "fuzzing.rs",
    "conformance.rs",
    "tests.rs",
];

/// Sol's searches, which only its workers run.
const JOBS: Module = Module {
    name: "jobs",
    opt_level: "3",
    uses: |path| {
        let others = ["characters/games", "characters/vgdl", "src/study", "src/web/study.rs"];
        game_of(path).is_none_or(|game| game == "sol")
            && !others.iter().any(|other| path.starts_with(other))
            && !is_for_duels(path)
    },
};
/// The rest of Sol. It is the first download, so it is made small.
const SOL: Module = Module {
    name: "sol",
    opt_level: "s",
    uses: |path| (JOBS.uses)(path) && !path.starts_with("src/games/sol/web/jobs"),
};
/// Sol over a network, with rollback.
const DUEL: Module =
    Module { name: "duel", opt_level: "s", uses: |path| (SOL.uses)(path) || is_for_duels(path) };
const ARCADE: Module = Module {
    name: "arcade",
    opt_level: "3",
    uses: |path| {
        game_of(path).is_none_or(|game| game != "sol")
            && !path.starts_with("src/study")
            && !is_for_duels(path)
    },
};
const STUDY: Module = Module {
    name: "study",
    opt_level: "s",
    uses: |path| {
        (game_of(path).is_none() || !path.iter().any(|part| part == "web")) && !is_for_duels(path)
    },
};

fn is_for_duels(path: &Path) -> bool {
    path.iter().any(|part| part == "duel" || part == "duel.rs")
}

pub fn is_native(path: &Path) -> bool {
    path.iter().any(|part| NATIVE.iter().any(|name| part == *name))
}

/// The name of the game's folder that a source lies in.
fn game_of(path: &Path) -> Option<&OsStr> {
    path.parent()?.strip_prefix("src/games").ok()?.iter().next()
}

/// Builds all five, and returns the notices of the crates in them.
///
/// A module's last step keeps one core busy for a minute, and Cargo locks its folder meanwhile. So
/// the later modules are built in two folders at once. The second folder starts as a copy of
/// the first, so that the standard library and the common crates are compiled only once.
pub fn build(cache: &Path, www: &Path, profile: Profile) -> Result<Vec<Notice>> {
    let [first, second] = ["sol-study", "arcade"].map(|name| cache.join(name));
    let toolchain = OnceLock::new();
    // It is looked for only if there is something to compile, since that may download it.
    let toolchain = || {
        let found = toolchain.get_or_init(|| toolchain::find(cache));
        found.as_ref().map_err(|error| anyhow!("{error:#}"))
    };
    let build = |module: &Module, folder| {
        module.build(www, profile, |name| compile(module, name, toolchain()?, folder, profile))
    };
    // Its crates are those of Sol's other module, and nearly those of the arcade.
    let jobs = build(&JOBS, &first)?;
    if first.exists() && !second.exists() {
        let partial = cache.join("partial");
        files::copy_with_times(&first, &partial)?;
        fs::rename(partial, &second)?;
    }
    thread::scope(|scope| {
        let others =
            scope.spawn(|| anyhow::Ok([build(&ARCADE, &second)?, build(&DUEL, &second)?].concat()));
        let (sol, study) = (build(&SOL, &first)?, build(&STUDY, &first)?);
        Ok([jobs, sol, study, others.join().expect("it does not panic")?].concat())
    })
}

impl Module {
    /// `compile` takes the name under which its progress is shown.
    fn build(
        &self,
        www: &Path,
        profile: Profile,
        compile: impl FnOnce(&str) -> Result<(PathBuf, String)>,
    ) -> Result<Vec<Notice>> {
        let folder = www.join("wasm").join(self.name);
        let mut sources = files::under_all(&SOURCES)?;
        sources.retain(|path| (self.uses)(path) && !is_native(path));
        let (notices, name) = (folder.join("notices.json"), format!("{}.wasm", self.name));
        unless_done(&folder.join(".built"), &files::digest(&sources)?, profile, || {
            progress::step(&name, || {
                let (module, messages) = compile(&name)?;
                bind(&module, &folder)?;
                Ok(fs::write(&notices, serde_json::to_vec(&notices_from(&messages)?)?)?)
            })
        })?;
        Ok(serde_json::from_slice(&fs::read(notices)?)?)
    }
}

/// The notices of the crates that Cargo compiled to WebAssembly, so not of macros or build scripts.
fn notices_from(messages: &str) -> Result<Vec<Notice>> {
    let messages = messages.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
    let notice = |message: Value| {
        message["filenames"][0].as_str().filter(|file| file.contains(TARGET))?;
        licences::of_crate(Path::new(message["manifest_path"].as_str()?)).transpose()
    };
    messages.filter_map(notice).collect()
}

/// Returns the module's file and Cargo's messages.
fn compile(
    module: &Module,
    step: &str,
    toolchain: &Toolchain,
    target: &Path,
    profile: Profile,
) -> Result<(PathBuf, String)> {
    let mut cargo = Command::new(variable("CARGO")?);
    cargo.args(["rustc", "--lib", "--crate-type=cdylib", "--profile=wasm", "--target", TARGET]);
    cargo.args(["--no-default-features", &format!("--features=web-{}", module.name)]);
    cargo.arg("-Zbuild-std=std,panic_abort");
    cargo.arg("-Zbuild-std-features=optimize_for_size");
    cargo.arg("--message-format=json-render-diagnostics");
    cargo.arg("--target-dir").arg(target);
    cargo.args(["--", &format!("-Copt-level={}", module.opt_level)]);
    match profile {
        Profile::Release => cargo.arg("-Clto"),
        Profile::Dev => {
            let mut cache = OsString::from("-Cincremental=");
            cache.push(target.join("incremental").join(module.name));
            cargo.arg(cache).arg("-Ccodegen-units=256")
        }
    };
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
    let messages = watch(&mut cargo, |message| {
        if message.contains(r#""reason":"compiler-artifact""#) {
            progress::count_crate(step);
        }
    })?;
    Ok((target.join(TARGET).join("wasm/solarium.wasm"), messages))
}

fn bind(module: &Path, folder: &Path) -> Result<()> {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.typescript(true).omit_default_module_path(false);
    bindgen.remove_name_section(true).remove_producers_section(true).generate(folder)?;
    // wasm-bindgen-rayon's worker imports the folder as a package.
    let package = r#"{ "type": "module", "main": "solarium.js", "types": "solarium.d.ts" }"#;
    Ok(fs::write(folder.join("package.json"), package)?)
}
