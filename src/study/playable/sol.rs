//! Sol's characters in studies.

use serde::{Deserialize, Serialize};

use super::{Content, Ending, Game, Playable};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::live::Computer;
use crate::games::sol::replay::Playback;
use crate::games::sol::rules::TICKS_PER_SECOND;
use crate::reading::{Fault, Field};
use crate::share::{Shared, read_character};

/// The conditions under which a step's characters are played.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Setting {
    pub against: Playable,
    pub computer: Computer,
}

impl From<&Character> for Playable {
    fn from(character: &Character) -> Self {
        Self {
            code: Shared::Character(character.clone()).code(),
            game: Game::Sol,
            identity: character.fingerprint(),
        }
    }
}

impl Content for Character {
    fn playable(&self) -> Playable {
        self.into()
    }

    fn name(&self) -> String {
        self.name.clone()
    }

    fn disguised(&self) -> Playable {
        let mut character = self.clone();
        character.christen();
        "Fighter".clone_into(&mut character.name);
        Playable::from(&character)
    }

    fn watch(&self, setting: Option<&Setting>, replay: &str) -> Result<Option<Ending>, Fault> {
        let replay = Shared::open(replay)?.into_replay()?;
        let cast = replay.characters.each_ref().map(Character::fingerprint);
        let fits = |Setting { against, computer }: &Setting| {
            cast == [self.fingerprint(), against.identity()]
                && replay.computers == [None, Some(*computer)]
        };
        if !setting.is_some_and(fits) {
            return Ok(None);
        }
        let mut playback = Playback::new(replay)?;
        let took_part = playback.has_presses();
        let fight = playback.seek(u32::MAX).fight();
        let seconds = f64::from(fight.tick) / f64::from(TICKS_PER_SECOND);
        Ok(Some(Ending { seconds, won: fight.winner.map(|seat| seat == 0), took_part }))
    }
}

impl Default for Setting {
    /// As in the published study's rankings.
    fn default() -> Self {
        Self { against: Playable::from(&designed()[1]), computer: Computer::Beginner }
    }
}

impl Setting {
    const COMPUTERS: [(&str, Computer); 5] = [
        ("beginner", Computer::Beginner),
        ("classic", Computer::Classic),
        ("described", Computer::Described),
        ("sharp", Computer::Sharp),
        ("strong", Computer::Strong),
    ];

    pub fn read(field: &Field) -> Result<Self, Fault> {
        let object = field.object()?;
        object.allow_only(&["against", "computer"])?;
        let usual = Self::default();
        Ok(Self {
            against: object
                .or("against", usual.against, |f| Ok(Playable::from(&read_character(f)?)))?,
            computer: object.or("computer", usual.computer, |f| f.one_of(&Self::COMPUTERS))?,
        })
    }

    pub fn disguised(&self) -> Self {
        Self { against: self.against.disguised(), ..*self }
    }

    /// Like [`Playable::identity`].
    pub fn identity(&self) -> (u64, Computer) {
        (self.against.identity(), self.computer)
    }
}
