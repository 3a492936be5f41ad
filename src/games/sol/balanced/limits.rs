//! The numbers in the conditions of balance, which a settings file can change.

use serde::{Deserialize, Serialize};

use crate::reading::{Field, ParseError};

/// The limits of balance. All are shares: of the points, of the casts or of the matches.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Limits {
    /// The points of its best set of abilities.
    pub min_points: f64,
    pub max_points: f64,
    /// The points of one ability alone, and how far below the best set it must stay.
    pub max_alone: f64,
    pub min_gap: f64,
    /// Each ability's share of the casts.
    pub min_casts: f64,
    /// What a side may gain by giving up an ability, running away or standing still.
    pub max_gain: f64,
    pub max_draws: f64,
}

impl Limits {
    pub const DEFAULT: Self = Self {
        min_points: 0.35,
        max_points: 0.65,
        max_alone: 0.35,
        min_gap: 0.1,
        min_casts: 0.1,
        max_gain: 0.03,
        max_draws: 0.1,
    };
}

pub fn read_limits(field: &Field) -> Result<Limits, ParseError> {
    let object = field.object()?;
    let keys = ["minPoints", "maxPoints", "maxAlone", "minGap", "minCasts", "maxGain", "maxDraws"];
    object.allow_only(&keys)?;
    let share = |key, default, min: f64| object.or(key, default, |field| field.real(min..=1.0));
    let defaults = Limits::DEFAULT;
    let limits = Limits {
        min_points: share("minPoints", defaults.min_points, 0.0)?,
        max_points: share("maxPoints", defaults.max_points, 0.0)?,
        max_alone: share("maxAlone", defaults.max_alone, 0.0)?,
        min_gap: share("minGap", defaults.min_gap, -1.0)?,
        min_casts: share("minCasts", defaults.min_casts, 0.0)?,
        max_gain: share("maxGain", defaults.max_gain, -1.0)?,
        max_draws: share("maxDraws", defaults.max_draws, 0.0)?,
    };
    if limits.min_points > limits.max_points {
        return Err(field.error("minPoints must not be above maxPoints"));
    }
    Ok(limits)
}
