//! All that a study knows about games. Another game's content joins by adding its cases here.

use serde::{Deserialize, Serialize};

use crate::games::sol::character::{Character, designed};
use crate::games::sol::live::Computer;
use crate::games::sol::replay::Playback;
use crate::games::sol::rules::TICKS_PER_SECOND;
use crate::reading::{Fault, Field};
use crate::share::{Shared, read_character};

/// Something to play, as its link's code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Playable(String);

/// The conditions under which a step's items are played.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Setting {
    pub against: Playable,
    pub computer: Computer,
}

/// What a replay shows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Showing {
    pub seconds: f64,
    /// Absent if it was left unfinished.
    pub won: Option<bool>,
    /// Whether it is enough to judge the item by: the player took part, to the end or for long enough.
    pub counts: bool,
}

impl TryFrom<String> for Playable {
    type Error = Fault;

    fn try_from(link: String) -> Result<Self, Fault> {
        let character = Shared::open(&link).and_then(Shared::into_character);
        Ok(Self::from(&character.map_err(|error| Fault::new("", error.to_string()))?))
    }
}

impl From<&Character> for Playable {
    fn from(character: &Character) -> Self {
        Self(Shared::Character(character.clone()).code())
    }
}

impl Playable {
    pub fn read(field: &Field) -> Result<Self, Fault> {
        Ok(Self::from(&read_character(field)?))
    }

    pub fn code(&self) -> &str {
        &self.0
    }

    pub fn character(&self) -> Character {
        Shared::open(&self.0).and_then(Shared::into_character).expect("it was checked when made")
    }

    pub fn name(&self) -> String {
        self.character().name
    }

    /// The same for things that play alike, whatever they are called, in every release.
    pub fn identity(&self) -> u64 {
        self.character().fingerprint()
    }

    /// Plays the same, and bears no name that anybody gave it.
    pub fn disguised(&self) -> Self {
        let mut character = self.character();
        character.christen();
        "Fighter".clone_into(&mut character.name);
        Self::from(&character)
    }

    /// Plays `replay` through, if it is of a person playing this under `setting`.
    pub fn watch(
        &self,
        setting: &Setting,
        replay: &str,
        minimum_seconds: u32,
    ) -> Result<Showing, Fault> {
        let replay = Shared::open(replay).and_then(Shared::into_replay);
        let replay = replay.map_err(|error| Fault::new("replay", error.to_string()))?;
        let cast = replay.characters.each_ref().map(Character::fingerprint);
        if cast != [self.identity(), setting.against.identity()]
            || replay.computers != [None, Some(setting.computer)]
        {
            return Err(Fault::new("replay", "it is of another match than the one asked for"));
        }
        let mut playback = Playback::new(replay)?;
        let took_part = playback.has_presses();
        let fight = playback.seek(u32::MAX).fight();
        let seconds = f64::from(fight.tick) / f64::from(TICKS_PER_SECOND);
        let won = fight.winner.map(|seat| seat == 0);
        let counts = took_part && (won.is_some() || seconds >= minimum_seconds.into());
        Ok(Showing { seconds, won, counts })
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
            against: object.or("against", usual.against, Playable::read)?,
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
