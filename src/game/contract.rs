//! The three traits that a game implements. With them it gets links, ranking, studies and the
//! `replay` command.

use serde::Serialize;

use crate::reading::{Field, ParseError};
use crate::share::{Link, MARKER, saved_link};

/// A game as a whole. One value of it stands in the registry, `games::GAMES`.
pub trait Game: Sync {
    type Content: Content;
    type Playback: Playback<Content = Self::Content> + 'static;

    /// Its name in addresses and in the database: lower-case letters, the same in every release.
    fn id(&self) -> &'static str;

    fn words(&self) -> Words;

    /// The content that comes with the game. A new leaderboard starts with it.
    fn presets(&self) -> Vec<Self::Content>;

    /// Whether an item of a study file is this game's content, written out and not as a link.
    fn recognises(&self, _item: &Field) -> bool {
        false
    }

    /// Reads such an item.
    fn read(&self, item: &Field) -> Result<Self::Content, ParseError> {
        Err(item.must_be("a share link"))
    }

    /// What a study can have its items played against, in a game where that is a choice.
    fn opponents(&self) -> Option<Opponents<Self::Content>> {
        None
    }

    /// What a chat shows for a link to this content, or to a replay of it.
    #[cfg(feature = "app")]
    fn picture(&self, _content: &Self::Content) -> Option<super::Picture> {
        None
    }

    /// The whole preview, for a link of which the game has more to say than its content's name.
    #[cfg(feature = "app")]
    fn preview(&self, _link: &crate::share::Payload) -> Result<Option<super::Preview>, ParseError> {
        Ok(None)
    }

    /// A game that has this gets a daily board on the server.
    #[cfg(feature = "app")]
    fn check_daily(&self) -> Option<super::CheckDaily> {
        None
    }

    /// A game that has this can be played by two people in a server's room.
    #[cfg(feature = "duel")]
    fn versus(&self) -> Option<super::Versus> {
        None
    }

    /// For the conformance suite: plays `content` with random inputs, as a study's participant
    /// might. Returns the replay, and the last scene that the player saw.
    #[cfg(test)]
    fn play_at_random(
        &self,
        content: Self::Content,
        random: &mut crate::search::Random,
    ) -> (<Self::Playback as Playback>::Replay, <Self::Playback as Playback>::Scene);

    /// For the conformance suite: a small, seeded instance of each of the game's jobs.
    #[cfg(test)]
    fn jobs(&self) -> Vec<super::BoxedJob>;
}

/// What a game evolves and people play: a character, a mission, a set of rules or a level.
pub trait Content: Link {
    /// The [`Game::id`] of its game.
    fn game(&self) -> &'static str;

    fn name(&self) -> &str;

    /// A hash of all that decides how it plays, and of nothing else. Databases store it, so it must
    /// be the same in every release.
    fn identity(&self) -> u64;

    /// Content that plays the same, with nothing that tells who made it, or how.
    fn anonymised(&self) -> Self;

    /// The text of its file. That is its link, unless the game has a format of its own.
    fn to_file(&self) -> String {
        format!("{MARKER}{}\n", self.code())
    }

    /// Reads the game's own format.
    fn from_file(_bytes: &[u8]) -> Result<Self, ParseError> {
        Err(ParseError::new("", format!("the file holds no link to {}", Self::KIND.noun)))
    }

    /// Reads a file in the game's own format, or one that holds a link.
    fn from_any_file(bytes: &[u8]) -> Result<Self, ParseError> {
        saved_link(bytes).map_or_else(|| Self::from_file(bytes), |link| Ok(Self::from_link(&link)?))
    }
}

/// A replay that is being watched.
pub trait Playback: Sized {
    type Content: Content;
    /// The content, a seed and the inputs: all that it takes to play a game again exactly.
    type Replay: Link;
    /// What the page draws of one tick.
    type Scene: Serialize;

    fn new(replay: Self::Replay) -> Result<Self, ParseError>;

    /// What the person played.
    fn content(&self) -> &Self::Content;

    /// The replay's length. In a game of turns, a tick is a move.
    fn ticks(&self) -> u32;

    /// Goes back or forth to the scene after `tick` ticks, or after the last.
    fn seek(&mut self, tick: u32) -> Self::Scene;

    /// Plays to the end.
    fn outcome(&mut self) -> Outcome;

    /// Whether it was played as ranking and studies ask, so that it may count in them.
    fn is_standard(&self, _opponent: Option<Opponent>) -> bool {
        true
    }

    /// What the `replay` command prints.
    fn summary(&mut self) -> String {
        let result = self.outcome().won.map(|won| if won { "Won" } else { "Lost" });
        format!("{} after {} ticks.", result.unwrap_or("Left unfinished"), self.ticks())
    }

    /// What it prints with `--json`.
    fn summary_json(&mut self) -> String {
        serde_json::to_string(&self.seek(u32::MAX)).expect("a scene is plain data")
    }
}

/// How a replay ends.
pub struct Outcome {
    pub seconds: f64,
    /// Absent if the game was left unfinished.
    pub won: Option<bool>,
    /// Whether the person pressed anything.
    pub took_part: bool,
}

/// How a study's texts speak of a game.
pub struct Words {
    /// One piece of its content, as in "Which level is more fun?"
    pub item: &'static str,
    /// This completes "You will …"
    pub activity: &'static str,
    /// This completes "Play both, and …"
    pub advice: &'static str,
}

/// The opponents that a study can choose from.
pub struct Opponents<C> {
    /// What the computer plays with, unless the study says otherwise.
    pub against: C,
    /// Each name of a computer player, with the name that is stored for it. The default is first.
    pub computers: Vec<(&'static str, &'static str)>,
    /// Reads the place of the match, and returns its link's code. The usual place has none.
    pub read_stage: fn(&Field) -> Result<Option<String>, ParseError>,
    /// Checks a file of trained weights, and names the computer player that it makes.
    pub name_weights: fn(&[u8]) -> Result<String, ParseError>,
}

/// The opponent that a study has chosen.
pub struct Opponent<'a> {
    /// The [`Content::identity`] of what the computer plays with.
    pub against: u64,
    pub computer: &'a str,
    /// What [`Opponents::read_stage`] gave.
    pub stage: Option<&'a str>,
}
