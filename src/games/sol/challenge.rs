//! A link that invites whoever opens it to a match.

use serde::{Deserialize, Serialize};

use super::character::Character;
use super::stage::Stage;
use crate::reading::ParseError;
use crate::share::{Link, LinkKind};

/// Two characters: the one offered to whoever opens the link, and the challenger's.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Challenge(pub [Character; 2]);

impl Link for Challenge {
    const KIND: LinkKind = LinkKind::CHALLENGE;

    fn check(&self) -> Result<(), ParseError> {
        self.0.iter().try_for_each(Character::check)
    }
}

/// A challenge on a stage other than the published one.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct StageChallenge(pub Challenge, pub Stage);

impl Link for StageChallenge {
    const KIND: LinkKind = LinkKind::STAGE_CHALLENGE;

    fn check(&self) -> Result<(), ParseError> {
        self.0.check().and_then(|()| self.1.check())
    }
}
