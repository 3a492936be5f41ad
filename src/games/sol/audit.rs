//! How a character fares in good hands: the strong player in both seats.

use std::sync::Mutex;

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::Serialize;

use super::character::Character;
use super::measure::record::MAX_TICKS;
use super::plain::Fight;
use super::strong::Strong;
use crate::game::{Job, KeepGoing};
use crate::search::Random;

pub const USUAL_REPEATS: u32 = 12;
pub const MAX_REPEATS: u32 = 10_000;
/// The published criterion's upper edge.
const OVERPOWERED: f64 = 0.7;
/// A flag takes this many standard errors: a one-sided test at 5%.
const SURENESS: f64 = 1.645;
/// The whole character, and then each ability alone.
const VARIANTS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Share {
    /// Of the points, a draw being half a win.
    pub value: f64,
    pub error: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct AuditResult {
    /// Behind each share.
    pub matches: usize,
    pub whole: Share,
    /// By slot, with no other ability.
    pub alone: [Share; 3],
    /// It clearly wins more than the criteria allow.
    pub overpowered: bool,
    /// The slots with which alone it clearly beats opponents who have all of theirs.
    pub tricks: Vec<usize>,
}

struct Match {
    number: usize,
    fight: Fight,
    players: [Strong; 2],
}

pub struct Audit {
    variants: [Character; VARIANTS],
    opponents: Vec<Character>,
    /// Of each variant.
    matches: usize,
    seed: u64,
    /// Each thread's unfinished match.
    unfinished: Vec<Option<Match>>,
    /// How many matches are started, and each variant's results in half points.
    ledger: Mutex<(usize, [Vec<u8>; VARIANTS])>,
}

impl Audit {
    pub fn new(
        character: &Character,
        opponents: &[Character],
        repeats: u32,
        seed: u64,
        threads: usize,
    ) -> Self {
        Self {
            variants: std::array::from_fn(|variant| {
                character.keeping(|slot| variant == 0 || variant == slot + 1)
            }),
            opponents: opponents.to_vec(),
            matches: opponents.len() * repeats as usize,
            seed: Random::seed_from_u64(seed).random(),
            unfinished: (0..threads).map(|_| None).collect(),
            ledger: Mutex::default(),
        }
    }

    /// Returns whether there is nothing left to do.
    fn work(&self, current: &mut Option<Match>, keep_going: KeepGoing) -> bool {
        const TICKS_BETWEEN_ASKING: i32 = 60;
        while let Some(Match { number, mut fight, mut players }) =
            current.take().or_else(|| self.next_match())
        {
            while fight.winner.is_none() && fight.tick < MAX_TICKS {
                fight.step(&players.each_mut().map(|player| player.act(&fight)));
                if fight.tick % TICKS_BETWEEN_ASKING == 0 && !keep_going() {
                    *current = Some(Match { number, fight, players });
                    return false;
                }
            }
            let half_points = fight.winner.map_or(1, |seat| if seat == 0 { 2 } else { 0 });
            self.ledger.lock().expect(POISONED).1[number % VARIANTS].push(half_points);
        }
        true
    }

    fn next_match(&self) -> Option<Match> {
        let started = &mut self.ledger.lock().expect(POISONED).0;
        let number = Some(*started).filter(|&number| number < VARIANTS * self.matches)?;
        *started += 1;
        let opponent = &self.opponents[number / VARIANTS % self.opponents.len()];
        let fight = Fight::new([&self.variants[number % VARIANTS], opponent]);
        let players = [0, 1].map(|seat| Strong::new(seat, self.seed.wrapping_add(number as u64)));
        Some(Match { number, fight, players })
    }

    fn verdicts(&self) -> AuditResult {
        let share = |results: &Vec<u8>| {
            let (points, count) = (
                results.iter().map(|&half| f64::from(half) / 2.0).sum::<f64>(),
                results.len() as f64,
            );
            // Agresti and Coull's, which is not 0 for a clean sweep.
            let tempered = (points + 2.0) / (count + 4.0);
            Share {
                value: points / count,
                error: (tempered * (1.0 - tempered) / (count + 4.0)).sqrt(),
            }
        };
        let [whole, alone @ ..] = self.ledger.lock().expect(POISONED).1.each_ref().map(share);
        let clearly_over = |share: Share, edge: f64| {
            share.value > edge + SURENESS * (edge * (1.0 - edge) / self.matches as f64).sqrt()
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

const POISONED: &str = "no thread panics while it holds the ledger";

impl Job for Audit {
    type Output = AuditResult;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<AuditResult> {
        let mut unfinished = std::mem::take(&mut self.unfinished);
        let done = unfinished
            .par_iter_mut()
            .with_max_len(1)
            .map(|current| self.work(current, keep_going))
            .reduce(|| true, |a, b| a && b);
        self.unfinished = unfinished;
        done.then(|| self.verdicts())
    }

    fn done(&self) -> f64 {
        let played: usize = self.ledger.lock().expect(POISONED).1.iter().map(Vec::len).sum();
        played as f64 / (VARIANTS * self.matches) as f64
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
            *ability = Ability {
                damage: 0.0,
                base_knockback: 0.0,
                knockback_ratio: 0.0,
                ..ability.clone()
            };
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
        let verdicts = audit(&rigged);
        assert_eq!((verdicts.overpowered, &verdicts.tricks[..]), (true, &[1][..]), "{verdicts:?}");
        assert_eq!(Audit::new(&rigged, designed(), 3, 1, 3).finish(), verdicts);
    }
}
