//! What a link can hold.

use serde::{Deserialize, Serialize};

use super::envelope::{self, LinkError};
use crate::games::sol::character::Character;
use crate::reading::Fault;

/// The payload is this in postcard's format, which goes by the order of variants and fields. So
/// variants are only ever added at the end, and a type that changes needs a new variant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shared {
    Character(Character),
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

    fn check(&self) -> Result<(), Fault> {
        match self {
            Self::Character(character) => character.check(),
        }
    }
}
