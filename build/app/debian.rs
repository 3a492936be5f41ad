//! Unpacks Debian's Rust, which comes with its source, into a folder. It needs no root and
//! changes nothing on the system.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use super::progress;
use super::shell::run;
use super::toolchain::Toolchain;

const LIBRARY_PACKAGE: &str = "libstd-rust-web-dev";
const DONE: &str = "unpacked";

pub fn is_unpacked(folder: &Path) -> bool {
    folder.join(DONE).exists()
}

pub fn toolchain(folder: &Path, linker: &Path) -> Result<Toolchain> {
    if !is_unpacked(folder) {
        progress::step("Debian's Rust", || unpack(folder))?;
    }
    let libraries = format!("usr/lib/{}-linux-gnu", std::env::consts::ARCH);
    Ok(vec![
        ("RUSTC", folder.join("usr/bin/rustc").into()),
        ("LD_LIBRARY_PATH", folder.join(libraries).into()),
        ("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker.into()),
    ])
}

fn unpack(folder: &Path) -> Result<()> {
    let scratch = folder.join("apt");
    let (lists, downloads) = (scratch.join("lists"), scratch.join("downloads"));
    fs::create_dir_all(lists.join("partial"))?;
    fs::create_dir_all(&downloads)?;
    let apt = |program: &str| {
        let mut command = Command::new(program);
        command.current_dir(&downloads).env("LC_ALL", "C").arg("-oDebug::NoLocking=1");
        command.arg(format!("-oDir::State::Lists={}", lists.display()));
        command.arg(format!("-oDir::Cache={}", scratch.display()));
        command
    };
    // The runtime's and LLVM's package names carry their versions, so they are looked up.
    let dependencies = |package: &str, prefixes: &[&str]| -> Result<Vec<String>> {
        let listing = run(apt("apt-cache").args(["depends", package]))?;
        let names = listing.lines().filter_map(|line| line.trim().strip_prefix("Depends: "));
        let wanted = names.filter(|name| prefixes.iter().any(|prefix| name.starts_with(prefix)));
        Ok(wanted.map(str::to_owned).collect())
    };

    run(apt("apt-get").arg("update"))?;
    let runtime =
        dependencies(LIBRARY_PACKAGE, &["libstd-rust-web-"])?.pop().context("no Rust runtime")?;
    let llvm = dependencies(&runtime, &["libllvm"])?.pop().context("no LLVM")?;
    let llvm_needs = dependencies(&llvm, &["libz3", "libedit", "libxml2"])?;
    let packages = ["rustc-web", LIBRARY_PACKAGE, "rust-web-src", &runtime, &llvm];
    run(apt("apt-get").arg("download").args(packages).args(llvm_needs))?;
    for package in fs::read_dir(&downloads)? {
        run(Command::new("dpkg").arg("-x").arg(package?.path()).arg(folder))?;
    }
    fs::remove_dir_all(&scratch)?;
    Ok(fs::write(folder.join(DONE), "")?)
}
