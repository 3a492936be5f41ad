use std::path::PathBuf;

use super::failure::Outcome;
use super::serve::DEFAULT_PORT;
use super::{character, report};
use crate::share::{MARKER, Shared};

/// Print a link that holds the whole of a character
#[derive(clap::Args)]
pub struct Args {
    #[arg(help = character::HELP)]
    character: PathBuf,
    #[command(flatten)]
    printing: Printing,
}

pub fn run(args: &Args) -> Outcome {
    args.printing.print(&Shared::Character(character::load(&args.character)?).code())
}

#[derive(clap::Args)]
pub struct Printing {
    /// The address of the playground that the link opens
    #[arg(long, value_name = "URL", default_value_t = format!("http://127.0.0.1:{DEFAULT_PORT}/"))]
    base: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Printing {
    pub fn print(&self, code: &str) -> Outcome {
        let base = self.base.split_once('#').map_or(self.base.as_str(), |(page, _)| page);
        let url = format!("{base}{MARKER}{code}");
        if self.json { report::json(&serde_json::json!({ "url": url })) } else { report::line(url) }
    }
}
