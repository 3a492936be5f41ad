//! The `--data` flag, which names the server's data folder.

use std::path::PathBuf;

use super::error::{CliError, CliResult};
use crate::server::DataFolder;

#[derive(clap::Args)]
pub struct DataFlag {
    /// The folder for studies, votes and the host's secret [default: solarium, in your data folder]
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
}

impl DataFlag {
    pub fn folder(&self) -> CliResult<DataFolder> {
        let default = || Some(dirs::data_local_dir()?.join("solarium"));
        let no_home =
            || CliError::bad_input("--data", "needed, since this user has no home folder");
        let folder = DataFolder(self.data.clone().or_else(default).ok_or_else(no_home)?);
        let is_file = folder.0.exists() && !folder.0.is_dir();
        if is_file { Err(bad_data_folder(&folder, "not a folder")) } else { Ok(folder) }
    }
}

pub fn bad_data_folder(folder: &DataFolder, problem: impl std::fmt::Display) -> CliError {
    CliError::bad_input(format!("--data {}", folder.0.display()), problem)
}
