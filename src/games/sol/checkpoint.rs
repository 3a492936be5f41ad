//! The saved state of an unfinished search, encoded like a link's code.

use serde::{Deserialize, Serialize};

use super::atlas::{Archive, AtlasConfig};
use super::balanced::{self, BalancedConfig};
use super::evolve::{Log, NoveltyConfig};
use crate::games::sol::map_run::MapSearch;
use crate::reading::{ParseError, ensure};
use crate::share::{Link, LinkError, MAX_CHECKPOINT_BYTES, seal, unseal};

/// Every checkpoint starts with this, so that a link cannot pass for one.
const MAGIC: &[u8] = b"checkpoint";

/// A run's settings and its progress. It is stored in postcard's format, so variants are only ever
/// added at the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Checkpoint {
    Novelty { config: NoveltyConfig, log: Log },
    Atlas { config: Box<AtlasConfig>, archive: Archive },
    Balanced { config: Box<BalancedConfig>, archive: balanced::Archive },
}

impl Checkpoint {
    pub fn atlas(config: AtlasConfig, archive: Archive) -> Self {
        Self::Atlas { config: Box::new(config), archive }
    }

    pub fn balanced(config: BalancedConfig, archive: balanced::Archive) -> Self {
        Self::Balanced { config: Box::new(config), archive }
    }

    pub fn text(&self) -> String {
        seal(&[MAGIC, &postcard::to_allocvec(self).expect("it is plain data")].concat())
    }

    pub fn read(text: &str) -> Result<Self, ParseError> {
        let refuse = |problem: &str| ParseError::new("", problem);
        let newer = || refuse("a newer Solarium wrote this checkpoint");
        ensure!(
            text.len() <= MAX_CHECKPOINT_BYTES,
            "",
            "the checkpoint is over the limit of 16 MB"
        );
        let payload = unseal(text).map_err(|error| match error {
            LinkError::CutShort => refuse("the checkpoint is damaged: it was cut short"),
            LinkError::Newer => newer(),
            _ => refuse("the checkpoint is damaged: it fails its checksum"),
        })?;
        let payload =
            payload.strip_prefix(MAGIC).ok_or_else(|| refuse("this is not a checkpoint"))?;
        let checkpoint: Self = postcard::from_bytes(payload).map_err(|_| newer())?;
        match &checkpoint {
            Self::Novelty { config, .. } => config.check()?,
            Self::Atlas { config, archive } => {
                config.check().and_then(|()| config.check_archive(archive))?
            }
            Self::Balanced { config, archive } => {
                config.check().and_then(|()| config.check_archive(archive))?
            }
        }
        Ok(checkpoint)
    }

    pub fn seed(&self) -> u64 {
        match self {
            Self::Novelty { config, .. } => config.seed,
            Self::Atlas { config, .. } => config.seed,
            Self::Balanced { config, .. } => config.seed,
        }
    }
}
