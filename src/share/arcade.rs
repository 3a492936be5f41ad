//! What a link to one of the games beside Sol can hold.

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::{Deserialize, Serialize};

use super::envelope::{LinkError, MAX_LINK_BYTES, saved_link};
use super::link::Shared;
use crate::games::rulesets::Ruleset;
use crate::games::rulesets::sitting::Sitting;
use crate::games::vgdl::course::{Attempt, Course};
use crate::games::waves::defence::Replay;
use crate::games::waves::mission::Mission;
use crate::reading::Fault;

/// As with [`Shared`], variants are only ever added at the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Arcade {
    Mission(Mission),
    Defence(Replay),
    Ruleset(Ruleset),
    Sitting(Sitting),
    Course(Course),
    Attempt(Attempt),
}

impl Arcade {
    pub fn code(&self) -> String {
        let plain = postcard::to_allocvec(self).expect("it is plain data");
        Shared::Arcade(compress_to_vec(&plain, 9)).code()
    }

    pub fn open(link: &str) -> Result<Self, LinkError> {
        match Shared::open(link)? {
            Shared::Arcade(packed) => Self::unpack(&packed),
            other => {
                Err(LinkError::OtherKind { found: other.kind(), wanted: "something of this game" })
            }
        }
    }

    pub fn unpack(packed: &[u8]) -> Result<Self, LinkError> {
        let plain = decompress_to_vec_with_limit(packed, MAX_LINK_BYTES)
            .map_err(|_| LinkError::Illegal("it does not unpack within 1 MB".into()))?;
        let arcade = postcard::from_bytes(&plain).map_err(|_| LinkError::Newer)?;
        let checked = match &arcade {
            Self::Mission(mission) => mission.check(),
            Self::Defence(replay) => replay.check(),
            Self::Ruleset(ruleset) => ruleset.check(),
            Self::Sitting(sitting) => sitting.scene().map(drop),
            Self::Course(course) => course.check().map(drop),
            Self::Attempt(attempt) => attempt.end().map(drop),
        };
        checked.map(|()| arcade).map_err(|fault| LinkError::Illegal(fault.to_string()))
    }

    pub fn into_mission(self) -> Result<Mission, LinkError> {
        if let Self::Mission(mission) = self { Ok(mission) } else { Err(self.is_not("a mission")) }
    }

    pub fn into_replay(self) -> Result<Replay, LinkError> {
        if let Self::Defence(replay) = self {
            Ok(replay)
        } else {
            Err(self.is_not("a mission's replay"))
        }
    }

    pub fn into_ruleset(self) -> Result<Ruleset, LinkError> {
        if let Self::Ruleset(ruleset) = self {
            Ok(ruleset)
        } else {
            Err(self.is_not("a game's rules"))
        }
    }

    pub fn into_sitting(self) -> Result<Sitting, LinkError> {
        if let Self::Sitting(sitting) = self {
            Ok(sitting)
        } else {
            Err(self.is_not("an evolved game's replay"))
        }
    }

    pub fn into_course(self) -> Result<Course, LinkError> {
        if let Self::Course(course) = self { Ok(course) } else { Err(self.is_not("a level")) }
    }

    pub fn into_attempt(self) -> Result<Attempt, LinkError> {
        if let Self::Attempt(attempt) = self {
            Ok(attempt)
        } else {
            Err(self.is_not("a level's replay"))
        }
    }

    pub fn is_not(&self, wanted: &'static str) -> LinkError {
        let found = match self {
            Self::Mission(_) => "a mission",
            Self::Defence(_) => "a mission's replay",
            Self::Ruleset(_) => "a game's rules",
            Self::Sitting(_) => "an evolved game's replay",
            Self::Course(_) => "a level",
            Self::Attempt(_) => "a level's replay",
        };
        LinkError::OtherKind { found, wanted }
    }
}

impl Ruleset {
    pub fn code(&self) -> String {
        Arcade::Ruleset(self.clone()).code()
    }

    pub fn from_link(link: &str) -> Result<Self, Fault> {
        Ok(Arcade::open(link).and_then(Arcade::into_ruleset)?)
    }

    /// Its own file, or one that holds its link.
    pub fn from_any_file(bytes: &[u8]) -> Result<Self, Fault> {
        saved_link(bytes).map_or_else(|| Self::from_file(bytes), |link| Self::from_link(&link))
    }
}

impl Course {
    pub fn code(&self) -> String {
        Arcade::Course(self.clone()).code()
    }

    pub fn from_link(link: &str) -> Result<Self, Fault> {
        Ok(Arcade::open(link).and_then(Arcade::into_course)?)
    }
}

impl Mission {
    pub fn code(&self) -> String {
        Arcade::Mission(self.clone()).code()
    }

    pub fn from_link(link: &str) -> Result<Self, Fault> {
        Ok(Arcade::open(link).and_then(Arcade::into_mission)?)
    }

    /// Its own file, or one that holds its link.
    pub fn from_any_file(bytes: &[u8]) -> Result<Self, Fault> {
        saved_link(bytes).map_or_else(|| Self::from_file(bytes), |link| Self::from_link(&link))
    }
}
