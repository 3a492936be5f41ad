//! The licences of all that the page ships, gathered from the packages that went into it.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;

/// A package's name, version and terms; and the texts that it carries.
pub type Notice = (String, String);

/// The notices of code that is bundled inside other packages, which do not list it.
const BUNDLED: &str = "\
Under the same MIT terms, with their own holders:
- clingo, by Roland Kaminski and the Potassco project, with clasp, (c) Benjamin Kaufmann
- Lua, (c) Lua.org, PUC-Rio, inside clingo
- Emscripten's runtime, (c) the Emscripten authors, with musl, (c) Rich Felker and others, inside clingo
- Vite's and Rolldown's loading code, (c) VoidZero Inc. and contributors
- Rust's standard library, (c) the Rust Project Developers
clingo also holds LLVM's C++ library, under Apache-2.0 with the LLVM exception.";

/// The text of `licences.txt`. Packages with the same licence text share one entry.
pub fn list(crates: Vec<Notice>, www: &Path) -> Result<String> {
    let mut by_text: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for (title, text) in BTreeMap::from_iter(crates.into_iter().chain(npm_packages(www)?)) {
        by_text.entry(text).or_default().push(title);
    }
    let own = format!("Solarium\n\n{}\n{BUNDLED}", fs::read_to_string("LICENSE")?);
    let mut others: Vec<String> =
        by_text.iter().map(|(text, titles)| format!("{}\n\n{text}", titles.join("\n"))).collect();
    others.sort();
    Ok([vec![own], others].concat().join(&format!("\n\n{}\n\n", "=".repeat(80))))
}

/// A crate's notice. Solarium itself and the standard library's own parts have none.
pub fn of_crate(manifest: &Path) -> Result<Option<Notice>> {
    let (text, folder) = (fs::read_to_string(manifest)?, manifest.parent().context("no folder")?);
    let field = |key: &str| {
        text.lines()
            .find_map(|line| line.strip_prefix(key)?.strip_prefix(" = \"")?.strip_suffix('"'))
    };
    let (Some(name), Some(terms)) = (field("name"), field("license")) else { return Ok(None) };
    let (version, texts) = (field("version").unwrap_or_default(), texts(folder, terms)?);
    let is_left_out = name == env!("CARGO_PKG_NAME") || version == "0.0.0";
    let texts = texts.unwrap_or_else(|| {
        let home =
            field("repository").map(|address| format!(" Its authors are named at {address}"));
        format!(
            "It carries no text; those of its terms are elsewhere in this file.{}",
            home.unwrap_or_default()
        )
    });
    Ok((!is_left_out).then(|| (format!("{name} {version} ({terms})"), texts)))
}

fn npm_packages(www: &Path) -> Result<Vec<Notice>> {
    let lock: Value = serde_json::from_slice(&fs::read(www.join("package-lock.json"))?)?;
    let mut notices = Vec::new();
    for (path, package) in lock["packages"].as_object().context("no packages")? {
        let Some((_, name)) = path.rsplit_once("node_modules/") else { continue };
        if package["dev"] == true || name.starts_with("@types/") {
            continue;
        }
        let [version, terms] =
            ["version", "license"].map(|key| package[key].as_str().unwrap_or("?"));
        let texts =
            texts(&www.join(path), terms)?.with_context(|| format!("{name} has no licence"))?;
        notices.push((format!("{name} {version} ({terms})"), texts));
    }
    Ok(notices)
}

/// The licence texts in a package's folder. Where the terms give a choice, only MIT's is taken.
fn texts(folder: &Path, terms: &str) -> Result<Option<String>> {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_uppercase();
        let is_notice = ["LICEN", "COPYING", "NOTICE"].iter().any(|start| name.starts_with(start));
        if is_notice && entry.path().is_file() {
            let text = String::from_utf8_lossy(&fs::read(entry.path())?).replace('\r', "");
            found.insert(name, text.trim().to_owned());
        }
    }
    if !terms.contains(" AND ") && found.keys().any(|name| name.contains("MIT")) {
        found.retain(|name, _| name.contains("MIT"));
    }
    Ok((!found.is_empty()).then(|| Vec::from_iter(found.into_values()).join("\n\n")))
}
