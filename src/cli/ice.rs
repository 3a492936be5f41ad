//! The flags that name STUN and TURN servers for duels.

use std::path::PathBuf;

use super::error::{CliError, CliResult};
use super::input;
use crate::reading::{ParseError, decode, ensure};
use crate::server::IceServers;

const MAX_SECRET_BYTES: usize = 1000;

#[derive(clap::Args)]
pub struct IceFlags {
    /// A STUN or TURN server that helps duellists to connect directly, such as
    /// stun:example.org:3478. It can be repeated. Without it, none is contacted
    #[arg(long, value_name = "URL", value_parser = ice_url)]
    ice_server: Vec<String>,
    /// A file that holds the TURN server's shared secret (coturn's static-auth-secret)
    #[arg(long, value_name = "FILE", requires = "ice_server")]
    turn_secret: Option<PathBuf>,
}

fn ice_url(text: &str) -> Result<String, &'static str> {
    let (scheme, rest) = text.split_once(':').unwrap_or_default();
    let is_plain = |c: char| c.is_ascii_alphanumeric() || ".-:[]?=".contains(c);
    if !["stun", "stuns", "turn", "turns"].contains(&scheme)
        || rest.is_empty()
        || !rest.chars().all(is_plain)
    {
        return Err(
            "it must be like stun:example.org:3478 or turn:example.org:3478, with no // and no password",
        );
    }
    Ok(text.to_owned())
}

fn read_secret(file: &[u8]) -> Result<String, ParseError> {
    let secret = decode(file)?.trim().to_owned();
    let is_valid = file.len() <= MAX_SECRET_BYTES && secret.lines().count() == 1;
    ensure!(is_valid, "", "it must hold one line, of at most {MAX_SECRET_BYTES} bytes");
    Ok(secret)
}

impl IceFlags {
    pub fn servers(&self) -> CliResult<IceServers> {
        let mut turn_secret = String::new();
        if let Some(path) = &self.turn_secret {
            turn_secret = input::load_file(path, MAX_SECRET_BYTES, read_secret)?;
        } else if let Some(url) = self.ice_server.iter().find(|url| url.starts_with("turn")) {
            return Err(CliError::bad_input(
                format!("--ice-server {url}"),
                "a TURN server needs --turn-secret",
            ));
        }
        Ok(IceServers { urls: self.ice_server.clone(), turn_secret })
    }
}
