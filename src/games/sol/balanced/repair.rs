//! Changes a character in the way that its flaws suggest, as a designer would.

use rand::RngExt;

use super::criteria::Flaw;
use super::restriction::Restriction::Whole;
use super::statistics::Statistics;
use crate::games::sol::atlas::{Bounds, change_genes};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character, Kind};
use crate::search::Random;

/// How far each gene moves to make an ability stronger, in the order of its genes.
const STRONGER: [f32; Ability::GENES.len()] =
    [0.6, 0.0, 0.0, -0.8, 0.0, -0.5, -0.5, 0.0, 1.0, 0.6, 0.6, 0.0];
const EXECUTION: usize = 5;
const RECHARGE: usize = 7;
/// The share of the points to aim for. A character does a little worse with any judge but the one
/// that it was bred by.
const TARGET: f64 = 0.52;
// The mean sizes of the changes, in shares of a gene's range.
const STRENGTH_PER_LEAD: f64 = 0.4;
const STRENGTH_STEP: f32 = 0.12;
const RECHARGE_STEP: f32 = 0.15;

/// How much stronger each ability is to be, and how much longer its recharge, in shares of a gene's
/// range.
#[derive(Default)]
struct Changes {
    strength: [f32; 3],
    recharge: [f32; 3],
}

impl Changes {
    /// Moves strength from the two other abilities to this one.
    fn favour(&mut self, slot: usize, amount: f32) {
        for (other, strength) in self.strength.iter_mut().enumerate() {
            *strength += if other == slot { amount } else { -amount / 3.0 };
        }
    }
}

/// `flaws` are what the `statistics` of `character` show, or come nearest to.
pub fn repaired(
    character: &Character,
    statistics: &Statistics,
    flaws: &[Flaw],
    bounds: &Bounds,
    random: &mut Random,
) -> Character {
    let (score, casts) = (statistics.score(Whole), statistics.usage.cast_shares());
    // With few matches, much of a lead is luck.
    let lead = (score.share() - TARGET) * score.games as f64 / (score.games as f64 + 4.0);
    let mut changes =
        Changes { strength: [(-STRENGTH_PER_LEAD * lead) as f32; 3], ..Changes::default() };
    let busiest = (0..3).max_by(|&a, &b| casts[a].total_cmp(&casts[b])).unwrap_or(0);
    for &flaw in flaws {
        match flaw {
            Flaw::Trick(slot) => {
                changes.favour(slot, -STRENGTH_STEP / 2.0);
                changes.recharge[slot] += RECHARGE_STEP;
            }
            Flaw::Unused(slot) | Flaw::Needless(slot) => {
                changes.favour(slot, STRENGTH_STEP);
                changes.recharge[busiest] += RECHARGE_STEP / 2.0;
            }
            _ => {}
        }
    }
    let mut child = character.clone();
    for (slot, ability) in child.abilities.iter_mut().enumerate() {
        let mut steps = STRONGER.map(|direction| direction * changes.strength[slot]);
        // For these two it is no delay, but how long the move itself lasts.
        if matches!(ability.kind, Kind::Dash | Kind::Guard) {
            steps[EXECUTION] = 0.0;
        }
        steps[RECHARGE] = changes.recharge[slot];
        let mut steps = steps.into_iter();
        change_genes(ability, bounds.of(ability.kind), |position| {
            let step = steps.next().filter(|&step| step != 0.0)?;
            Some(position + step * random.random_range(0.0..2.0))
        });
    }
    child
}
