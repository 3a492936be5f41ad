//! Any game's content, as ranking and studies hold it.

use serde::{Deserialize, Serialize, Serializer};

use crate::game::{AnyGame, Content, ContentInfo, Opponent, Opponents, Outcome};
use crate::games::{self, GAMES};
use crate::reading::{Field, ParseError, ensure, from_base64, to_base64};
use crate::share::Payload;

/// Something to play. In JSON it is its link's code.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify), tsify(type = "string"))]
pub struct Playable(pub ContentInfo);

/// What a participant's replay shows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct PlayResult {
    pub seconds: f64,
    /// Absent if it was left unfinished.
    pub won: Option<bool>,
    /// Whether the player took part, to the end or for long enough to judge the item.
    pub counts: bool,
}

impl<C: Content> From<&C> for Playable {
    fn from(content: &C) -> Self {
        Self(ContentInfo::of(content))
    }
}

impl TryFrom<String> for Playable {
    type Error = ParseError;

    fn try_from(link: String) -> Result<Self, ParseError> {
        Ok(Self(games::open_content(&Payload::open(&link)?)?))
    }
}

impl Serialize for Playable {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.code())
    }
}

impl Playable {
    /// Reads an item of a study file: a link, or what the content's own file holds.
    pub fn read(item: &Field) -> Result<Self, ParseError> {
        if let Ok(Ok(link)) = item.text().map(Payload::open) {
            let content = games::open_content(&link);
            return content.map(Self).map_err(|error| item.error(error.to_string()));
        }
        GAMES.iter().find(|game| game.recognises(item)).unwrap_or(&GAMES[0]).read(item).map(Self)
    }

    pub fn code(&self) -> &str {
        &self.0.code
    }

    pub fn game(&self) -> &'static dyn AnyGame {
        games::find(self.0.game).expect("the conformance suite checks content's game")
    }

    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// See [`Content::identity`].
    pub fn identity(&self) -> u64 {
        self.0.identity
    }

    /// See [`Content::anonymised`].
    pub fn anonymised(&self) -> Self {
        let anonymised = Payload::open(self.code()).and_then(|link| self.game().anonymised(&link));
        Self(anonymised.expect("it was checked when made"))
    }

    /// Plays `replay` through, and checks that a person played this in it, against `opponent`.
    pub fn check_replay(
        &self,
        opponent: Option<&OpponentSetting>,
        replay: &str,
        minimum_seconds: u32,
    ) -> Result<PlayResult, ParseError> {
        let open = || self.game().playback(&Payload::open(replay)?);
        let mut playback = open().map_err(|error| error.within("replay".into()))?;
        let opponent = opponent.map(|OpponentSetting { against, computer, stage, .. }| Opponent {
            against: against.identity(),
            computer,
            stage: stage.as_deref(),
        });
        let fits = playback.content().identity == self.identity() && playback.is_standard(opponent);
        ensure!(fits, "replay", "it is of another match than the one asked for");
        let Outcome { seconds, won, took_part } = playback.outcome();
        let counts = took_part && (won.is_some() || seconds >= minimum_seconds.into());
        Ok(PlayResult { seconds, won, counts })
    }
}

/// What a step's items are played against, in a game where that is a choice.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct OpponentSetting {
    pub against: Playable,
    pub computer: String,
    /// The file of a computer that the researcher trained, in Base64.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "web-study", tsify(optional))]
    pub weights: Option<String>,
    /// The link code of the stage, unless it is the usual one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "web-study", tsify(optional))]
    pub stage: Option<String>,
}

impl OpponentSetting {
    pub fn default_for(game: &dyn AnyGame) -> Option<Self> {
        let Opponents { against, computers, .. } = game.opponents()?;
        let (against, computer) = (Playable(against), computers[0].1.into());
        Some(Self { against, computer, weights: None, stage: None })
    }

    /// Reads a step's `setting`. What it leaves out is as in `self`.
    pub fn read(&self, field: &Field) -> Result<Self, ParseError> {
        let (game, object) = (self.against.game(), field.object()?);
        object.allow_only(&["against", "computer", "weights", "stage"])?;
        let Some(Opponents { computers, name_weights, read_stage, .. }) = game.opponents() else {
            return Err(field.error("this game has no opponents"));
        };
        let against = object.or("against", self.against.clone(), |f| game.read(f).map(Playable))?;
        let stage = object.or("stage", None, read_stage)?;
        let Some(weights) = object.optional("weights") else {
            let computer = object.or("computer", &*self.computer, |f| f.one_of(&computers))?;
            return Ok(Self { against, computer: computer.into(), weights: None, stage });
        };
        let file = from_base64(weights.text()?).ok_or_else(|| weights.must_be("in Base64"))?;
        let computer = name_weights(&file).map_err(|error| weights.error(error.to_string()))?;
        object.or("computer", (), |field| field.one_of(&[(&computer, ())]))?;
        Ok(Self { against, computer, weights: Some(to_base64(&file)), stage })
    }

    pub fn anonymised(&self) -> Self {
        Self { against: self.against.anonymised(), ..self.clone() }
    }
}
