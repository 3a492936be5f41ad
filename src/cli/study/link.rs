use std::path::PathBuf;

use crate::cli::error::CliResult;
use crate::cli::input::load_file;
use crate::cli::link::Printing;
use crate::study::MAX_FILE_BYTES;
use crate::study::definition::Study;

/// Check a study file, and print a link that runs it without a server
#[derive(clap::Args)]
pub struct Args {
    #[arg(value_name = "FILE.json")]
    file: PathBuf,
    #[command(flatten)]
    printing: Printing,
}

pub fn run(args: &Args) -> CliResult {
    let code = load_file(&args.file, MAX_FILE_BYTES, |file| Study::from_file(file)?.link_code())?;
    args.printing.print(&code)
}
