//! What a link can hold.

use serde::{Deserialize, Serialize};

use super::envelope::{self, LinkError};
use crate::games::sol::atlas::Plan;
use crate::games::sol::character::Character;
use crate::games::sol::evolve::Settings;
use crate::games::sol::replay::Replay;
use crate::reading::Fault;

/// The payload is this in postcard's format, which goes by the order of variants and fields. So
/// variants are only ever added at the end, and a type that changes needs a new variant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shared {
    Character(Character),
    /// The character offered to whoever opens it, and the challenger's.
    Challenge(Box<[Character; 2]>),
    Run {
        settings: Settings,
        seed: u64,
        founders: Vec<Character>,
    },
    Replay(Box<Replay>),
    /// A study file, deflated. The study's own reader checks it.
    Study(Vec<u8>),
    Atlas(Box<Plan>),
    /// Something of the games beside Sol, packed so that the front page needs none of their code.
    Arcade(Vec<u8>),
}

impl Shared {
    /// What follows the marker in a URL.
    pub fn code(&self) -> String {
        envelope::seal(&postcard::to_allocvec(self).expect("it is plain data"))
    }

    /// Reads a URL or a bare code.
    pub fn open(link: &str) -> Result<Self, LinkError> {
        // The checksum held, so what cannot be read is of a kind that was added later.
        let shared: Self =
            postcard::from_bytes(&envelope::open(link)?).map_err(|_| LinkError::Newer)?;
        shared.check().map_err(|fault| LinkError::Illegal(fault.to_string()))?;
        Ok(shared)
    }

    pub fn into_character(self) -> Result<Character, LinkError> {
        match self {
            Self::Character(character) => Ok(character),
            other => Err(LinkError::OtherKind { found: other.kind(), wanted: "a character" }),
        }
    }

    pub fn into_replay(self) -> Result<Replay, LinkError> {
        match self {
            Self::Replay(replay) => Ok(*replay),
            other => Err(LinkError::OtherKind { found: other.kind(), wanted: "a replay" }),
        }
    }

    pub fn into_study(self) -> Result<Vec<u8>, LinkError> {
        match self {
            Self::Study(packed) => Ok(packed),
            other => Err(LinkError::OtherKind { found: other.kind(), wanted: "a study" }),
        }
    }

    pub(super) fn kind(&self) -> &'static str {
        match self {
            Self::Character(_) => "a character",
            Self::Challenge(_) => "a challenge",
            Self::Run { .. } | Self::Atlas(_) => "a run",
            Self::Replay(_) => "a replay",
            Self::Study(_) => "a study",
            Self::Arcade(_) => "something of another game",
        }
    }

    pub(super) fn check(&self) -> Result<(), Fault> {
        match self {
            Self::Character(character) => character.check(),
            Self::Challenge(characters) => characters.iter().try_for_each(Character::check),
            Self::Run { settings, founders, .. } => {
                settings.check()?;
                settings.check_founders(founders.len())?;
                founders.iter().try_for_each(Character::check)
            }
            Self::Replay(replay) => replay.check(),
            Self::Study(_) | Self::Arcade(_) => Ok(()),
            Self::Atlas(plan) => plan.check(),
        }
    }
}
