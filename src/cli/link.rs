//! The flags of the commands that print a link.

use super::error::CliResult;
use super::report;
use super::serve::DEFAULT_PORT;
use crate::share::MARKER;

#[derive(clap::Args)]
pub struct BaseFlag {
    /// The address of the playground that the link opens
    #[arg(long, value_name = "URL", default_value_t = format!("http://127.0.0.1:{DEFAULT_PORT}/"))]
    base: String,
}

impl BaseFlag {
    pub fn url(&self, code: &str) -> String {
        let base = self.base.split_once('#').map_or(self.base.as_str(), |(page, _)| page);
        format!("{base}{MARKER}{code}")
    }
}

#[derive(clap::Args)]
pub struct LinkFlags {
    #[command(flatten)]
    base: BaseFlag,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl LinkFlags {
    pub fn print(&self, code: &str) -> CliResult {
        let url = self.base.url(code);
        if self.json { report::json(&serde_json::json!({ "url": url })) } else { report::line(url) }
    }
}
