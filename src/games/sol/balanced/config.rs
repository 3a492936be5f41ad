//! All that decides a run of the balanced search, as links and checkpoints store it.

use serde::{Deserialize, Serialize};

use super::settings::{BalancedSettings, Moves};
use super::shipped;
use crate::games::sol::character::Character;
use crate::games::sol::map_run::check_start;
use crate::reading::ParseError;
use crate::share::{Link, LinkKind};

/// All that decides a run of the balanced search.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BalancedConfig {
    pub settings: BalancedSettings,
    /// The budget of matches, including those that confirm elites.
    pub games: u64,
    pub seed: u64,
    pub start: Start,
}

/// What a run breeds from at first. Links store it, so variants are only added at the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Start {
    Random,
    /// The balanced characters that come with Solarium.
    Shipped,
    Like(Vec<Character>),
}

impl BalancedConfig {
    /// The default budget with classic moves.
    pub const DEFAULT_GAMES: u64 = 80_000;

    /// A match with all moves takes longer, so a run of about the same time has fewer.
    pub fn default_games(moves: Moves) -> u64 {
        match moves {
            Moves::Classic => Self::DEFAULT_GAMES,
            Moves::All => 60_000,
        }
    }

    /// A run with the default settings.
    pub fn new(moves: Moves, games: u64, seed: u64) -> Self {
        Self { settings: BalancedSettings::new(moves), games, seed, start: Start::Shipped }
    }

    pub fn founders(&self) -> &[Character] {
        match &self.start {
            Start::Random => &[],
            Start::Shipped => shipped::starters(self.settings.moves() == Moves::All),
            Start::Like(founders) => founders,
        }
    }

    /// How often a founder is a parent, where a confirmed character counts 1.
    pub(super) fn founder_weight(&self) -> f64 {
        /// Together, a designer's own founders count as much as so many results.
        const LIKE_WEIGHT: f64 = 20.0;
        match &self.start {
            Start::Like(founders) => LIKE_WEIGHT / founders.len() as f64,
            Start::Random | Start::Shipped => 1.0,
        }
    }

    /// The founders that a designer gave.
    pub fn like(&self) -> &[Character] {
        if self.start == Start::Shipped { &[] } else { self.founders() }
    }
}

impl Link for BalancedConfig {
    const KIND: LinkKind = LinkKind::BALANCED_RUN;

    fn check(&self) -> Result<(), ParseError> {
        check_start(self.games, self.like(), "a search")?;
        self.settings.check()
    }
}
