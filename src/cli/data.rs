//! The `--data` flag.

use std::path::PathBuf;

use super::error::{CliError, CliResult};
use crate::server::{Folder, FolderError};

#[derive(clap::Args)]
pub struct Data {
    /// The folder for studies, votes and the host's secret [default: solarium, in your data folder]
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
}

impl Data {
    pub fn folder(&self) -> CliResult<Folder> {
        let usual = || Some(dirs::data_local_dir()?.join("solarium"));
        match self.data.clone().or_else(usual).map(Folder) {
            Some(folder) if folder.0.exists() && !folder.0.is_dir() => {
                Err(CliError::bad_input(format!("--data {}", folder.0.display()), "not a folder"))
            }
            Some(folder) => Ok(folder),
            None => {
                Err(CliError::bad_input("--data", "needed, since this user has no home folder"))
            }
        }
    }
}

pub fn unusable(folder: &Folder, error: FolderError) -> CliError {
    CliError::bad_input(format!("--data {}", folder.0.display()), error)
}
