//! The map of a balanced search: its axes, and the cell in which a character's play falls.

use serde::{Deserialize, Serialize};

use super::statistics::Statistics;
use crate::games::sol::character::{Ability, Character};
use crate::games::sol::rules::{HEIGHT, TICKS_PER_SECOND};

/// A difference in play that a player would feel. Links store it, so variants are only added last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub enum Axis {
    /// The mean distance between the fighters when its hits land.
    Range,
    /// The mean knockback of its hits, on a foe with typical damage.
    Weight,
    /// Its walking speed.
    Speed,
    /// How many of its shots linger in the arena at a time, on average.
    Mines,
    /// Its casts a minute.
    Tempo,
    /// The share of the arena that it visits.
    Roaming,
    /// What it casts most beside plain strikes and shots: trick shots, a dash, a guard or a trap.
    Signature,
}

impl Axis {
    pub const NAMED: [(&str, Self); 7] = [
        ("range", Self::Range),
        ("weight", Self::Weight),
        ("speed", Self::Speed),
        ("mines", Self::Mines),
        ("tempo", Self::Tempo),
        ("roaming", Self::Roaming),
        ("signature", Self::Signature),
    ];
    /// The default map with all moves, and with the classic ones.
    pub const DEFAULT: [Self; 4] = [Self::Range, Self::Signature, Self::Weight, Self::Speed];
    pub const CLASSIC: [Self; 4] = [Self::Range, Self::Weight, Self::Speed, Self::Mines];

    pub fn name(self) -> &'static str {
        Self::NAMED[self as usize].0
    }

    /// The edges between its bins.
    pub fn edges(self) -> &'static [f64] {
        match self {
            Self::Range => &[170.0, 230.0, 320.0],
            Self::Weight => &[1100.0, 1600.0],
            Self::Speed => &[400.0, 600.0],
            Self::Mines => &[0.3, 1.2],
            Self::Tempo => &[42.0, 62.0],
            Self::Roaming => &[0.19, 0.25],
            Self::Signature => &[1.5, 2.5, 3.5],
        }
    }
}

/// A character's value on every [`Axis`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct PlayStyle {
    range: f64,
    weight: f64,
    speed: f64,
    mines: f64,
    tempo: f64,
    roaming: f64,
    /// 1 for trick shots, 2 for a dash, 3 for a guard and 4 for a trap. It is 0 with none of them.
    signature: f64,
}

impl PlayStyle {
    /// The whole character must have played. A parent's statistics give a guess at its child's style.
    pub fn of(character: &Character, statistics: &Statistics) -> Self {
        let measurement = statistics.measurement(&[]);
        let (ticks, usage) = (measurement.ticks as f64, &statistics.usage);
        let weighted = |weights: [f64; 3], value: fn(&Ability) -> f32| -> f64 {
            let pairs = weights.iter().zip(&character.abilities);
            pairs.map(|(weight, ability)| weight * f64::from(value(ability))).sum()
        };
        let casts_per_tick = usage.casts.map(|casts| casts as f64 / ticks);
        let abilities = character.abilities.iter().zip(usage.casts);
        let signature =
            abilities.filter(|(it, _)| !it.is_classic()).max_by_key(|&(_, casts)| casts);
        Self {
            signature: signature.map_or(0, |(ability, _)| ability.kind as u8).into(),
            range: measurement.style.range,
            weight: weighted(usage.hit_shares(), Ability::typical_knockback),
            speed: character.move_velocity.into(),
            mines: weighted(casts_per_tick, ticks_lingering),
            tempo: weighted(casts_per_tick, |_| 60.0 * TICKS_PER_SECOND),
            roaming: measurement.style.roaming,
        }
    }

    pub fn on(&self, axis: Axis) -> f64 {
        let Self { range, weight, speed, mines, tempo, roaming, signature } = *self;
        [range, weight, speed, mines, tempo, roaming, signature][axis as usize]
    }

    pub fn cell(&self, axes: &[Axis]) -> usize {
        axes.iter().fold(0, |cell, &axis| {
            let bin = axis.edges().partition_point(|&edge| edge <= self.on(axis));
            cell * (axis.edges().len() + 1) + bin
        })
    }
}

/// How much longer a hitbox stays than a quick shot does, if it leaves after the arena's height.
fn ticks_lingering(ability: &Ability) -> f32 {
    const QUICK_SHOT_TICKS: f32 = 90.0;
    let crossing = HEIGHT * TICKS_PER_SECOND / ability.hitbox_speed().max(1.0);
    let ticks = crossing.min(ability.hitbox_life() as f32) - QUICK_SHOT_TICKS;
    ticks.max(0.0) * ability.hitbox_count() as f32
}

pub fn cell_count(axes: &[Axis]) -> usize {
    axes.iter().map(|axis| axis.edges().len() + 1).product()
}

/// A cell's bin on each axis.
pub fn bins_of(mut cell: usize, axes: &[Axis]) -> Vec<usize> {
    let mut bins = vec![0; axes.len()];
    for (bin, axis) in bins.iter_mut().zip(axes).rev() {
        let count = axis.edges().len() + 1;
        (*bin, cell) = (cell % count, cell / count);
    }
    bins
}

pub fn steps_between(a: usize, b: usize, axes: &[Axis]) -> usize {
    bins_of(a, axes).into_iter().zip(bins_of(b, axes)).map(|(a, b)| a.abs_diff(b)).sum()
}
