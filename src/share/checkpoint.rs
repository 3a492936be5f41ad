//! A run part of the way through, in the same wrapping as a link's code.

use serde::{Deserialize, Serialize};

use super::envelope::{self, LinkError};
use super::link::Shared;
use crate::games::sol::atlas::{Chart, Plan};
use crate::games::sol::character::Character;
use crate::games::sol::evolve::{Log, Settings};
use crate::reading::Fault;

pub const MAX_CHECKPOINT_BYTES: usize = 16_000_000;
/// So that a link cannot pass for a checkpoint.
const MARK: &[u8] = b"checkpoint";

/// As with [`Shared`], variants are only ever added at the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Checkpoint {
    Novelty { settings: Settings, seed: u64, founders: Vec<Character>, log: Log },
    Atlas { plan: Box<Plan>, chart: Chart },
}

impl Checkpoint {
    pub fn text(&self) -> String {
        envelope::seal(&postcard::to_extend(self, MARK.to_vec()).expect("it is plain data"))
    }

    pub fn read(text: &str) -> Result<Self, Fault> {
        let refuse = |problem: &str| Fault::new("", problem);
        let newer = || refuse("a newer Solarium wrote this checkpoint");
        if text.len() > MAX_CHECKPOINT_BYTES {
            return Err(refuse("the checkpoint is over the limit of 16 MB"));
        }
        let payload = envelope::unseal(text).map_err(|error| match error {
            LinkError::CutShort => refuse("the checkpoint is damaged: it was cut short"),
            LinkError::Newer => newer(),
            _ => refuse("the checkpoint is damaged: it fails its checksum"),
        })?;
        let payload =
            payload.strip_prefix(MARK).ok_or_else(|| refuse("this is not a checkpoint"))?;
        let checkpoint: Self = postcard::from_bytes(payload).map_err(|_| newer())?;
        checkpoint.start().check()?;
        if let Self::Atlas { plan, chart } = &checkpoint {
            chart.check(plan)?;
        }
        Ok(checkpoint)
    }

    /// The run from its beginning.
    pub fn start(&self) -> Shared {
        match self.clone() {
            Self::Novelty { settings, seed, founders, .. } => {
                Shared::Run { settings, seed, founders }
            }
            Self::Atlas { plan, .. } => Shared::Atlas(plan),
        }
    }

    pub fn seed(&self) -> u64 {
        match self {
            Self::Novelty { seed, .. } => *seed,
            Self::Atlas { plan, .. } => plan.seed,
        }
    }
}
