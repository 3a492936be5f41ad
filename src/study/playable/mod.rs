//! All that a study knows about games. Another game joins with a file here that implements [`Content`].

mod rulesets;
mod sol;
mod vgdl;
mod waves;

use serde::{Deserialize, Serialize, Serializer};

pub use self::sol::Setting;
use crate::games::rulesets::Ruleset;
use crate::games::waves::mission::Mission;
use crate::reading::{Fault, Field};
use crate::share::{Arcade, Shared, read_character};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub enum Game {
    #[default]
    Sol,
    Waves,
    Board,
    Chase,
    Vgdl,
}

impl Game {
    pub const ALL: [Self; 5] = [Self::Sol, Self::Waves, Self::Board, Self::Chase, Self::Vgdl];

    /// As the database has it.
    pub fn key(self) -> &'static str {
        match self {
            Self::Sol => "sol",
            Self::Waves => "waves",
            Self::Board => "board",
            Self::Chase => "chase",
            Self::Vgdl => "vgdl",
        }
    }

    /// What its items are played against, if that can be set.
    pub fn usual_setting(self) -> Option<Setting> {
        (self == Self::Sol).then(Setting::default)
    }
}

trait Content {
    fn playable(&self) -> Playable;
    fn name(&self) -> String;
    fn disguised(&self) -> Playable;
    /// Plays `replay` through. Nothing, if it is not of a person playing this under `setting`.
    fn watch(&self, setting: Option<&Setting>, replay: &str) -> Result<Option<Ending>, Fault>;
}

struct Ending {
    seconds: f64,
    won: Option<bool>,
    took_part: bool,
}

/// Something to play, as its link's code.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify), tsify(type = "string"))]
pub struct Playable {
    code: String,
    // These are kept because opening a level's code plays its proof through, which can take seconds.
    game: Game,
    identity: u64,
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

fn open(link: &str) -> Result<Box<dyn Content>, Fault> {
    Ok(match Shared::open(link)? {
        Shared::Arcade(packed) => match Arcade::unpack(&packed)? {
            Arcade::Mission(mission) => Box::new(mission),
            Arcade::Ruleset(ruleset) => Box::new(ruleset),
            Arcade::Course(course) => Box::new(course),
            other => return Err(other.is_not("something to play").into()),
        },
        other => Box::new(other.into_character()?),
    })
}

impl TryFrom<String> for Playable {
    type Error = Fault;

    fn try_from(link: String) -> Result<Self, Fault> {
        Ok(open(&link)?.playable())
    }
}

impl Serialize for Playable {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.code)
    }
}

impl Playable {
    /// Reads a link, or what the thing's own file holds.
    pub fn read(field: &Field) -> Result<Self, Fault> {
        let has = |key| field.object().is_ok_and(|object| object.optional(key).is_some());
        if has("genes") {
            return Ok(Self::from(&Ruleset::from_json(field)?));
        }
        if has("waves") {
            return Ok(Self::from(&Mission::from_json(field)?));
        }
        match field.text().map(Shared::open) {
            Ok(Ok(shared)) => {
                Self::try_from(shared.code()).map_err(|fault| field.fault(fault.problem))
            }
            _ => Ok(Self::from(&read_character(field)?)),
        }
    }

    pub fn code(&self) -> &str {
        &self.code
    }

    fn content(&self) -> Box<dyn Content> {
        open(&self.code).expect("it was checked when made")
    }

    pub fn game(&self) -> Game {
        self.game
    }

    pub fn name(&self) -> String {
        self.content().name()
    }

    /// The same for things that play alike, whatever they are called, in every release.
    pub fn identity(&self) -> u64 {
        self.identity
    }

    /// Plays the same, and bears no name that anybody gave it.
    pub fn disguised(&self) -> Self {
        self.content().disguised()
    }

    /// Plays `replay` through, if it is of a person playing this under `setting`.
    pub fn watch(
        &self,
        setting: Option<&Setting>,
        replay: &str,
        minimum_seconds: u32,
    ) -> Result<Showing, Fault> {
        let ending = self.content().watch(setting, replay);
        let Ending { seconds, won, took_part } = ending
            .map_err(|fault| fault.within("replay".into()))?
            .ok_or_else(|| Fault::new("replay", "it is of another match than the one asked for"))?;
        let counts = took_part && (won.is_some() || seconds >= minimum_seconds.into());
        Ok(Showing { seconds, won, counts })
    }
}
