//! Makes each member of a roster stronger or weaker, until it takes its share of the points.

use super::match_ups::MatchUps;
use super::matches::Matches;
use crate::games::sol::atlas::{Bounds, change_genes};
use crate::games::sol::character::Character;

/// The matches that measure each match-up before each step. Later steps are smaller, and need more.
const STEPS: [u32; 7] = [160, 200, 280, 360, 480, 600, 800];
/// At first, a lead of one point takes this many percent from a member's power.
const FIRST_GAIN: f64 = 0.8;
/// A smaller lead is mostly noise, and says nothing of how well the last step worked.
const CLEAR_LEAD: f64 = 0.02;
const MAX_POWER: f64 = 2.0;

/// How one member is being tuned.
#[derive(Clone, Copy)]
struct Dial {
    power: f64,
    gain: f64,
    /// By how much it took more than its share before the last step.
    lead: f64,
}

impl Dial {
    /// Characters differ widely in how much power matters, so each has a gain of its own.
    fn turn(&mut self, lead: f64) {
        match lead / self.lead {
            _ if self.lead.abs() < CLEAR_LEAD => {}
            ..-0.4 => self.gain /= 2.0,
            0.6.. => self.gain *= 1.6,
            _ => {}
        }
        let factor = (1.0 - self.gain * lead).clamp(0.75, 1.33);
        (self.power, self.lead) = ((self.power * factor).clamp(1.0 / MAX_POWER, MAX_POWER), lead);
    }
}

pub(super) async fn tune(
    matches: &mut Matches,
    picked: Vec<Character>,
    targets: &MatchUps,
) -> Vec<Character> {
    let mut dials = vec![Dial { power: 1.0, gain: FIRST_GAIN, lead: 0.0 }; picked.len()];
    let mut members = picked.clone();
    for (step, games) in STEPS.into_iter().enumerate() {
        matches.runner.report(0.55 + 0.3 * step as f64 / STEPS.len() as f64);
        let matrix = matches.matrix(&members, games).await;
        for (index, dial) in dials.iter_mut().enumerate() {
            let misses = matrix[index].iter().zip(&targets.shares[index]).map(|(is, aim)| is - aim);
            dial.turn(misses.sum::<f64>() / picked.len() as f64);
            members[index] =
                powered(&picked[index], dial.power as f32, &matches.settings.base.bounds);
        }
    }
    members
}

/// Scales the genes that are stronger the same way in every ability, and that change its style least.
fn powered(character: &Character, power: f32, bounds: &Bounds) -> Character {
    let mut changed = character.clone();
    for ability in &mut changed.abilities {
        ability.damage *= power;
        ability.knockback_ratio *= power.sqrt();
        ability.recharge_time = (ability.recharge_time as f32 / power.sqrt()).round() as i32;
        change_genes(ability, bounds.of(ability.kind), |_| None);
    }
    changed
}
