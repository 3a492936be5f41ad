//! `solarium site`, which writes the page as static files.

use std::borrow::Cow;
use std::fs;
use std::path::{Path, PathBuf};

use super::error::{CliError, CliResult};
use super::folder::write_whole;
use super::public_url::{PublicUrl, folder_url};
use super::report;
use crate::server::page::{self, ASSETS, INDEX};

/// The tag by which an `index.html` shows that Solarium made it.
const GENERATOR_TAG: &str = r#"name="generator" content="Solarium""#;

/// Write the playground as static files, for any file server
///
/// To upgrade, write to the same folder. Earlier releases' assets are left there, for visitors who
/// have the page open. Studies and the shared leaderboard need `solarium serve`.
#[derive(clap::Args)]
pub struct Args {
    /// A folder that holds no other site
    #[arg(value_name = "DIR")]
    to: PathBuf,
    #[command(flatten)]
    public_url: PublicUrl,
    /// A Solarium server of this release, such as https://example.org/sol/, whose rooms the site's
    /// duels use
    #[arg(long, value_name = "URL", value_parser = rooms_url)]
    rooms: Option<String>,
    /// Print the outcome as JSON
    #[arg(long)]
    json: bool,
}

/// It becomes a part of the page's security policy, which knows fewer characters than an address.
fn rooms_url(text: &str) -> Result<String, &'static str> {
    let url = folder_url(text)?;
    let (scheme, rest) = url.split_once("://").unwrap_or_default();
    let is_plain = |c: char| c.is_ascii_alphanumeric() || ".-:/_~%".contains(c);
    if rest.starts_with('/') || !rest.chars().all(is_plain) {
        return Err("it must name a host, and hold only ASCII letters, digits and . - : / _ ~ %");
    }
    Ok(format!("{}://{rest}", scheme.to_lowercase()))
}

pub fn run(Args { to, public_url, rooms, json }: &Args) -> CliResult {
    let mut files = page::files(public_url.public_url.as_deref(), rooms.as_deref());
    check_overwriting(to, &files)?;
    fs::create_dir_all(to.join(ASSETS)).map_err(|error| {
        CliError::bad_input(to.display(), format!("not a folder that can be written to: {error}"))
    })?;
    // The index names the other files. It goes last, so that visitors never get half a release.
    files.sort_by_key(|(path, _)| *path == Path::new(INDEX));
    files.iter().try_for_each(|(path, contents)| write_whole(&to.join(path), contents))?;
    if *json {
        let folder = to.display().to_string();
        return report::json(&serde_json::json!({ "folder": folder, "files": files.len() }));
    }
    report::outln!("Wrote {} files to {}", files.len(), to.display())
}

fn check_overwriting(folder: &Path, files: &[(&Path, Cow<[u8]>)]) -> CliResult {
    if fs::read_to_string(folder.join(INDEX)).is_ok_and(|page| page.contains(GENERATOR_TAG)) {
        return Ok(());
    }
    // A file with the same contents is from an earlier try that was cut short.
    let would_be_lost = |(path, contents): &&(&Path, Cow<[u8]>)| {
        let path = folder.join(path);
        path.exists() && !fs::read(path).is_ok_and(|present| present == **contents)
    };
    files.iter().find(would_be_lost).map_or(Ok(()), |(path, _)| {
        let problem = "not Solarium's, and would be replaced; choose another folder";
        Err(CliError::bad_input(folder.join(path).display(), problem))
    })
}
