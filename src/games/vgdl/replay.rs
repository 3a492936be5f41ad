//! A level being played, and its replay.

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::{Action, Ending, InputLog, Level, LevelScene, State, World, game_rng};
use crate::game::{Outcome, Playback};
use crate::reading::ParseError;
use crate::search::Random;
use crate::share::{Link, LinkKind};

/// All that it takes to play a level again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct LevelReplay {
    pub level: Level,
    pub inputs: InputLog,
    /// How long it took by the player's own clock, since the pace is theirs to choose.
    pub seconds: u32,
}

impl Link for LevelReplay {
    const KIND: LinkKind = LinkKind::LEVEL_REPLAY;

    fn check(&self) -> Result<(), ParseError> {
        self.level.check()?;
        self.inputs.played(&self.level.world()?).map(drop)
    }
}

/// A level being played or watched. It can seek to any tick, and go on with new actions from there.
pub struct LevelSession {
    replay: LevelReplay,
    world: World,
    actions: Vec<Action>,
    state: State,
    rng: Random,
}

impl LevelSession {
    /// Plays `actions` in place of whatever came after this tick.
    pub fn act(&mut self, actions: &[Action]) -> LevelScene {
        self.actions.truncate(self.state.ticks as usize);
        self.actions.extend(actions);
        self.seek(u32::MAX)
    }

    /// The inputs up to this tick.
    pub fn inputs(&self) -> InputLog {
        let played = self.actions.iter().take(self.state.ticks as usize);
        InputLog { actions: played.map(|action| action.letter()).collect(), ..self.replay.inputs }
    }

    fn end(&mut self) -> &State {
        self.seek(u32::MAX);
        &self.state
    }
}

impl Playback for LevelSession {
    type Content = Level;
    type Replay = LevelReplay;
    type Scene = LevelScene;

    fn new(replay: LevelReplay) -> Result<Self, ParseError> {
        let (world, actions) = (replay.level.world()?, Action::parse_all(&replay.inputs.actions)?);
        let (state, rng) = (world.start.clone(), game_rng(replay.inputs.seed.into()));
        Ok(Self { replay, world, actions, state, rng })
    }

    fn content(&self) -> &Level {
        &self.replay.level
    }

    fn ticks(&self) -> u32 {
        self.actions.len() as u32
    }

    fn seek(&mut self, tick: u32) -> LevelScene {
        if tick < self.state.ticks as u32 {
            self.state = self.world.start.clone();
            self.rng = game_rng(self.replay.inputs.seed.into());
        }
        for &action in self.actions.iter().take(tick as usize).skip(self.state.ticks as usize) {
            self.state.step(&self.world, action, &mut self.rng);
        }
        LevelScene::of(&self.world, &self.state)
    }

    fn outcome(&mut self) -> Outcome {
        Outcome {
            seconds: self.replay.seconds.into(),
            won: self.end().won(),
            took_part: self.replay.inputs.actions.contains(|letter| letter != 'N'),
        }
    }

    fn summary(&mut self) -> String {
        summary(self.end())
    }

    fn summary_json(&mut self) -> String {
        summary_json(self.end()).to_string()
    }
}

/// How a play ended, in words.
pub fn summary(end: &State) -> String {
    let result = match end.ending {
        Some(Ending::Won) => "Won",
        Some(Ending::Lost) => "Lost",
        Some(Ending::Overrun) => "Stopped at a limit",
        None => "Not over",
    };
    format!("{result} after {} ticks, with a score of {}.", end.ticks, end.score)
}

pub fn summary_json(end: &State) -> serde_json::Value {
    json!({ "ticks": end.ticks, "score": end.score, "won": end.won() })
}
