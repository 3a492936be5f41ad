//! `solarium backup`, which copies the server's data.

use std::path::PathBuf;

use super::data::{DataFlag, bad_data_folder};
use super::error::{CliError, CliResult};
use super::report;
use crate::server::DataFolder;

/// Copy the server's data to a new folder, while it runs or not
///
/// To restore it, serve with that folder as --data.
#[derive(clap::Args)]
pub struct Args {
    /// A new or empty folder
    #[arg(value_name = "DIR")]
    to: PathBuf,
    #[command(flatten)]
    data: DataFlag,
}

pub fn run(Args { to, data }: &Args) -> CliResult {
    let folder = data.folder()?;
    let source = folder.open_for_reading().map_err(|error| bad_data_folder(&folder, error))?;
    if to.exists() && !to.read_dir().is_ok_and(|mut entries| entries.next().is_none()) {
        return Err(CliError::bad_input(to.display(), "exists, and is not an empty folder"));
    }
    let copied = folder.back_up(&source, &DataFolder(to.clone()));
    copied.map_err(|error| CliError::system(format!("backing up to {}", to.display()), error))?;
    report::outln!("Backed up {} to {}", folder.0.display(), to.display())
}
