//! A game that is being played, or its replay: the rules, a seed, and every action so far.

use serde::{Deserialize, Serialize};

use super::board::players::BoardComputer;
use super::board::scene::{BoardScene, reply};
use super::chase::scene::ChaseScene;
use super::{Genre, Ruleset, board, chase};
use crate::game::{Opponent, Outcome, Playback};
use crate::reading::ParseError;
use crate::share::{Link, LinkKind};

/// All that it takes to play a game again. It also serves as the state of a game in play.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct RulesetReplay {
    pub ruleset: Ruleset,
    pub seed: u32,
    /// On a board, 64 × from + to, for both sides. In a chase, the direction of each step.
    pub actions: Vec<u16>,
    /// How long it has taken, by the player's own clock.
    pub seconds: u32,
}

/// What the page draws, in either genre.
#[derive(Debug, PartialEq, Serialize)]
#[serde(tag = "game", rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum RulesetScene {
    Board(BoardScene),
    Chase(ChaseScene),
}

impl RulesetScene {
    pub fn after(ruleset: &Ruleset, seed: u64, actions: &[u16]) -> Result<Self, ParseError> {
        match ruleset.game {
            Genre::Board => board::scene::scene(&ruleset.genes, actions).map(Self::Board),
            Genre::Chase => chase::scene::scene(&ruleset.genes, seed, actions).map(Self::Chase),
        }
    }

    /// Once it is over: whether White won, or the agent made par.
    pub fn won(&self) -> Option<bool> {
        match self {
            Self::Board(scene) => scene.ending.as_ref().map(|ending| ending.winner == Some(0)),
            Self::Chase(scene) => scene.over.then_some(scene.score >= scene.par),
        }
    }
}

impl Link for RulesetReplay {
    const KIND: LinkKind = LinkKind::RULESET_REPLAY;

    fn check(&self) -> Result<(), ParseError> {
        self.scene().map(drop)
    }
}

impl RulesetReplay {
    /// The scene after all its actions. It fails if the rules or an action are not legal.
    pub fn scene(&self) -> Result<RulesetScene, ParseError> {
        self.ruleset.check()?;
        RulesetScene::after(&self.ruleset, self.seed.into(), &self.actions)
    }
}

/// These games are so short that each scene is worked out from the start.
impl Playback for RulesetReplay {
    type Content = Ruleset;
    type Replay = Self;
    type Scene = RulesetScene;

    fn new(replay: Self) -> Result<Self, ParseError> {
        replay.check().map(|()| replay)
    }

    fn content(&self) -> &Ruleset {
        &self.ruleset
    }

    fn ticks(&self) -> u32 {
        self.actions.len() as u32
    }

    fn seek(&mut self, tick: u32) -> RulesetScene {
        let actions = &self.actions[..self.actions.len().min(tick as usize)];
        RulesetScene::after(&self.ruleset, self.seed.into(), actions).expect("it was checked")
    }

    fn outcome(&mut self) -> Outcome {
        let won = self.seek(u32::MAX).won();
        let took_part = won.is_some() || !self.actions.is_empty();
        Outcome { seconds: self.seconds.into(), won, took_part }
    }

    /// On a board, the person has White against the greedy player.
    fn is_standard(&self, _: Option<Opponent>) -> bool {
        let Self { ruleset, seed, actions, .. } = self;
        let greedy = |ply| reply(&ruleset.genes, *seed, &actions[..ply], BoardComputer::Greedy);
        let is_greedy = |ply: usize| greedy(ply) == Some(actions[ply]);
        ruleset.game != Genre::Board || (1..actions.len()).step_by(2).all(is_greedy)
    }

    fn summary(&mut self) -> String {
        match self.seek(u32::MAX) {
            RulesetScene::Board(board) => match board.ending.map(|ending| ending.winner) {
                Some(Some(side)) => format!("{} won.", ["White", "Black"][side]),
                Some(None) => "A draw.".to_owned(),
                None => "Left unfinished.".to_owned(),
            },
            RulesetScene::Chase(ChaseScene { score, alive, steps_left, .. }) => {
                let fate = if alive { "alive" } else { "dead" };
                format!("A score of {score}, {fate} with {steps_left} steps left.")
            }
        }
    }
}
