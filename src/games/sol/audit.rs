//! Checks a character's balance under skilled play, with the strong player in both seats.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::Serialize;

use super::atlas::Worth;
use super::character::Character;
use super::measure::record::MAX_TICKS;
use super::plain::Fight;
use super::strong::Strong;
use crate::game::{Job, KeepGoing};
use crate::search::Random;

pub const DEFAULT_REPEATS: u32 = 12;
pub const MAX_REPEATS: u32 = 10_000;
/// The highest share of wins that Skjærseth and Vinje's criteria allow.
const OVERPOWERED: f64 = 0.7;
/// A finding needs this many standard errors: a one-sided test at 5%.
const CRITICAL_Z: f64 = 1.645;
/// A character is played whole, and then with each ability alone.
const VARIANTS: usize = 4;

/// A share of the points, where a draw is half a win, with its standard error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Share {
    pub value: f64,
    pub error: f64,
}

/// What an audit found.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct AuditResult {
    /// The number of matches behind each share.
    pub matches: usize,
    pub whole: Share,
    /// The share with each ability alone, by slot.
    pub alone: [Share; 3],
    /// Whether it clearly wins more than the criteria allow.
    pub overpowered: bool,
    /// The slots whose ability alone clearly beats opponents who have all three.
    pub tricks: Vec<usize>,
}

impl AuditResult {
    /// Whether none of the three flags is raised. `worths` has the flag for needless abilities.
    pub fn is_clean(&self, worths: &[Worth]) -> bool {
        !self.overpowered && self.tricks.is_empty() && !worths.iter().any(|worth| worth.needless)
    }
}

struct Match {
    number: usize,
    fight: Fight,
    players: [Strong; 2],
}

/// The job that plays an audit's matches.
pub struct Audit {
    variants: [Character; VARIANTS],
    opponents: Vec<Character>,
    /// The number of matches that each variant plays.
    matches: usize,
    seed: u64,
    /// The step between the numbers of the matches that are played. Variants take turns.
    stride: usize,
    /// Each thread's unfinished match.
    unfinished: Vec<Option<Match>>,
    started: AtomicUsize,
    ended: AtomicUsize,
    /// Each variant's score, at 2 for a win and 1 for a draw.
    half_points: [AtomicUsize; VARIANTS],
}

impl Audit {
    pub fn new(
        character: &Character,
        opponents: &[Character],
        repeats: u32,
        seed: u64,
        threads: usize,
    ) -> Self {
        let variant = |index| character.with_abilities(|slot| index == 0 || index == slot + 1);
        Self {
            variants: std::array::from_fn(variant),
            opponents: opponents.to_vec(),
            matches: opponents.len() * repeats as usize,
            seed: Random::seed_from_u64(seed).random(),
            stride: 1,
            unfinished: (0..threads).map(|_| None).collect(),
            started: 0.into(),
            ended: 0.into(),
            half_points: Default::default(),
        }
    }

    /// Leaves out the matches with one ability alone, whose shares are then 0.
    pub fn whole_only(self) -> Self {
        Self { stride: VARIANTS, ..self }
    }

    /// Returns whether there is nothing left to do.
    fn work(&self, current: &mut Option<Match>, keep_going: KeepGoing) -> bool {
        const TICKS_PER_CHECK: i32 = 60;
        while let Some(Match { number, mut fight, mut players }) =
            current.take().or_else(|| self.next_match())
        {
            while fight.winner.is_none() && fight.tick < MAX_TICKS {
                fight.step(&players.each_mut().map(|player| player.act(&fight)));
                if fight.tick % TICKS_PER_CHECK == 0 && !keep_going() {
                    *current = Some(Match { number, fight, players });
                    return false;
                }
            }
            let half_points = fight.winner.map_or(1, |seat| if seat == 0 { 2 } else { 0 });
            self.half_points[number % VARIANTS].fetch_add(half_points, Relaxed);
            self.ended.fetch_add(self.stride, Relaxed);
        }
        true
    }

    fn next_match(&self) -> Option<Match> {
        let number = Some(self.started.fetch_add(self.stride, Relaxed))
            .filter(|&n| n < VARIANTS * self.matches)?;
        let opponent = &self.opponents[number / VARIANTS % self.opponents.len()];
        let fight = Fight::new([&self.variants[number % VARIANTS], opponent]);
        let players = [0, 1].map(|seat| Strong::new(seat, self.seed.wrapping_add(number as u64)));
        Some(Match { number, fight, players })
    }

    fn result(&self) -> AuditResult {
        let count = self.matches as f64;
        let [whole, alone @ ..] = self.half_points.each_ref().map(|half_points| {
            let points = half_points.load(Relaxed) as f64 / 2.0;
            // Agresti and Coull's standard error is not 0 when every match is won.
            let adjusted = (points + 2.0) / (count + 4.0);
            let error = (adjusted * (1.0 - adjusted) / (count + 4.0)).sqrt();
            Share { value: points / count, error }
        });
        let clearly_over = |share: Share, edge: f64| {
            share.value > edge + CRITICAL_Z * (edge * (1.0 - edge) / count).sqrt()
        };
        AuditResult {
            matches: self.matches,
            whole,
            alone,
            overpowered: clearly_over(whole, OVERPOWERED),
            tricks: (0..3).filter(|&slot| clearly_over(alone[slot], 0.5)).collect(),
        }
    }
}

impl Job for Audit {
    type Output = AuditResult;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<AuditResult> {
        let mut unfinished = std::mem::take(&mut self.unfinished);
        let work = |current: &mut Option<Match>| self.work(current, keep_going);
        let done =
            unfinished.par_iter_mut().with_max_len(1).map(work).reduce(|| true, |a, b| a && b);
        self.unfinished = unfinished;
        done.then(|| self.result())
    }

    fn done(&self) -> f64 {
        self.ended.load(Relaxed) as f64 / (VARIANTS * self.matches) as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::games::sol::character::{Ability, designed};

    fn audit(character: &Character) -> AuditResult {
        Audit::new(character, designed(), 3, 1, 2).finish()
    }

    #[test]
    fn a_rigged_ability_is_flagged_and_a_harmless_character_is_not() {
        let mut rigged = designed()[2].clone();
        for ability in &mut rigged.abilities {
            (ability.damage, ability.base_knockback, ability.knockback_ratio) = (0.0, 0.0, 0.0);
        }
        let harmless = audit(&rigged);
        assert!(!harmless.overpowered && harmless.tricks.is_empty() && harmless.whole.value < 0.3);
        rigged.abilities[1] = Ability {
            radius: 600.0,
            active_time: 5,
            recharge_time: 10,
            damage: 900.0,
            knockback_ratio: 1.0,
            ..Ability::default()
        };
        let result = audit(&rigged);
        assert_eq!((result.overpowered, &result.tricks[..]), (true, &[1][..]), "{result:?}");
        assert_eq!(Audit::new(&rigged, designed(), 3, 1, 3).finish(), result);
    }
}
