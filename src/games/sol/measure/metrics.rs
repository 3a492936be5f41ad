//! The metrics of a character, and the measurement that holds them.

use serde::{Deserialize, Serialize};

/// Skjærseth and Vinje's metrics, as means over a character's matches.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Metrics {
    /// The share of matches that it won.
    pub character_won: f64,
    /// The ticks in a match.
    pub game_length: f64,
    /// The share of the arena's cells that it visited.
    pub stage_coverage: f64,
    /// The share of its hits that its least used ability landed.
    pub least_interaction_type: f64,
    /// How often the lead changed hands.
    pub lead_change: f64,
    /// The ticks that it spent close to the pit.
    pub near_death_frames: f64,
    /// The hits that it landed.
    pub hit_interactions: f64,
}

/// A field of [`Metrics`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub enum Metric {
    CharacterWon,
    GameLength,
    StageCoverage,
    LeastInteractionType,
    LeadChange,
    NearDeathFrames,
    HitInteractions,
}

impl Metric {
    pub const NAMED: [(&str, Self); 7] = [
        ("characterWon", Self::CharacterWon),
        ("gameLength", Self::GameLength),
        ("stageCoverage", Self::StageCoverage),
        ("leastInteractionType", Self::LeastInteractionType),
        ("leadChange", Self::LeadChange),
        ("nearDeathFrames", Self::NearDeathFrames),
        ("hitInteractions", Self::HitInteractions),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMED[self as usize].0
    }

    pub fn of(self, metrics: &Metrics) -> f64 {
        match self {
            Self::CharacterWon => metrics.character_won,
            Self::GameLength => metrics.game_length,
            Self::StageCoverage => metrics.stage_coverage,
            Self::LeastInteractionType => metrics.least_interaction_type,
            Self::LeadChange => metrics.lead_change,
            Self::NearDeathFrames => metrics.near_death_frames,
            Self::HitInteractions => metrics.hit_interactions,
        }
    }
}

/// How a character plays, over all its matches.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Style {
    /// The mean distance between the fighters' centres when its hits land.
    pub range: f64,
    /// Its hits a minute.
    pub tempo: f64,
    /// The same as its stage coverage.
    pub roaming: f64,
}

/// What simulated matches showed of a character.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Measurement {
    /// How many matches were played.
    pub games: u64,
    /// How many ticks those took in all.
    pub ticks: u64,
    /// The means over those matches.
    pub metrics: Metrics,
    /// The standard errors of those means.
    pub standard_errors: Metrics,
    /// The share of matches that it won against each opponent.
    pub won_by_opponent: Vec<f64>,
    /// How it plays.
    pub style: Style,
    /// The share of the criteria that it meets, such as winning 30–70% of its matches.
    pub feasibility: f64,
    /// Whether it meets them all.
    pub feasible: bool,
}

impl Metrics {
    /// Builds it from its fields' values, in order.
    pub(crate) fn of([won, length, coverage, least, leads, near_death, hits]: [f64; 7]) -> Self {
        Self {
            character_won: won,
            game_length: length,
            stage_coverage: coverage,
            least_interaction_type: least,
            lead_change: leads,
            near_death_frames: near_death,
            hit_interactions: hits,
        }
    }
}
