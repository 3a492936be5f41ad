//! Threads in WebAssembly need a standard library rebuilt with atomics, and so a compiler that
//! has the library's source.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use super::shell::{run, variable};
use super::{debian, progress};

/// The environment that makes Cargo use such a compiler.
pub type Toolchain = Vec<(&'static str, OsString)>;

pub fn find(cache: &Path) -> Result<Toolchain> {
    let sysroot =
        PathBuf::from(run(Command::new(variable("RUSTC")?).args(["--print", "sysroot"]))?);
    let source = sysroot.join("lib/rustlib/src/rust/library");
    let unpacked = cache.join("debian");
    if !source.exists() && !debian::is_unpacked(&unpacked) {
        // Where rustup is missing or cannot download, Debian's packages are tried next.
        let add = || run(Command::new("rustup").args(["component", "add", "rust-src"]));
        let _ = progress::step("rust-src", add);
    }
    if source.exists() {
        return Ok(Toolchain::new());
    }
    let linker = sysroot.join("lib/rustlib").join(variable("HOST")?).join("bin/rust-lld");
    debian::toolchain(&unpacked, &linker).context(
        "the Rust standard library's source is missing. Install it with `rustup component add \
         rust-src`, or with your system's rust-src package. Unpacking Debian's Rust instead failed",
    )
}
