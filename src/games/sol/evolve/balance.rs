//! "Balance this for me": the way from a character to a nearby feasible one.
//!
//! An evolution strategy takes small steps that lessen the shortfall, on quick measurements. When
//! one looks feasible, it and points on the way back to the original are measured on many fresh
//! matches, and the nearest that holds with a margin is the answer.

use rand::{RngExt, SeedableRng};

use super::run::candidates;
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character};
use crate::games::sol::measure::{Engine, Evaluator, Measurement};
use crate::games::sol::tactics::Profile;
use crate::search::Random;

const ROUNDS: u32 = 80;
const CHILDREN: usize = 24;
const PARENTS: usize = 4;
const QUICK_REPEATS: u32 = 25;
const CONFIRMING_REPEATS: u32 = 500;
/// In standard errors.
const QUICK_MARGIN: f64 = 0.5;
const CONFIRMING_MARGIN: f64 = 3.0;
/// Shares of the way from the original to a find.
const WAY_POINTS: [f32; 3] = [0.5, 0.75, 1.0];
/// A step changes about this many genes, by up to this share of their bounds' span.
const GENES_PER_STEP: f64 = 7.0;
const STEP: f32 = 0.25;

/// The search for a feasible character near a given one.
pub struct Balance {
    original: Character,
    /// Paths as in a file's error messages, such as `abilities[1].damage`.
    locked: Vec<String>,
    random: Random,
    engine: Engine,
    parents: Vec<Character>,
    trying: Vec<Character>,
    confirming: bool,
    evaluator: Evaluator,
    rounds: u32,
}

impl Balance {
    pub fn new(original: Character, locked: Vec<String>, seed: u64, engine: Engine) -> Self {
        let mut random = Random::seed_from_u64(seed);
        let trying = vec![original.clone()];
        let evaluator = Evaluator::new(
            candidates(&trying, &mut random),
            CONFIRMING_REPEATS,
            Profile::Classic,
            engine,
        );
        let parents = trying.clone();
        Self {
            original,
            locked,
            random,
            engine,
            parents,
            trying,
            confirming: true,
            evaluator,
            rounds: 0,
        }
    }

    fn try_next(&mut self, characters: Vec<Character>, confirming: bool) {
        let repeats = if confirming { CONFIRMING_REPEATS } else { QUICK_REPEATS };
        self.evaluator = Evaluator::new(
            candidates(&characters, &mut self.random),
            repeats,
            Profile::Classic,
            self.engine,
        );
        (self.trying, self.confirming) = (characters, confirming);
    }

    fn child_of(&mut self, parent: usize) -> Character {
        let mut child = self.parents[parent].clone();
        self.step(&mut child, "");
        for (slot, ability) in child.abilities.iter_mut().enumerate() {
            self.step(ability, &format!("abilities[{slot}]."));
        }
        child
    }

    /// A gene that is outside its bounds may come in, but not go farther out.
    fn step<P: Part>(&mut self, part: &mut P, prefix: &str) {
        const ALL_GENES: usize = Character::GENES.len() + 3 * Ability::GENES.len();
        let free_genes = ALL_GENES.saturating_sub(self.locked.len()).max(1);
        let chance = (GENES_PER_STEP / free_genes as f64).min(1.0);
        for gene in P::GENES {
            if !self.random.random_bool(chance)
                || self.locked.contains(&format!("{prefix}{}", gene.key))
            {
                continue;
            }
            let (value, (least, most)) = ((gene.get)(part), part.bounds(gene).clone().into_inner());
            let (least, most) = (least.min(value), most.max(value));
            let moved = (value + self.random.random_range(-STEP..=STEP) * (most - least))
                .clamp(least, most);
            (gene.set)(part, if gene.whole { moved.round() } else { moved });
        }
    }

    fn on_the_way(&self, share: f32) -> Character {
        fn blend<P: Part>(part: &mut P, goal: &P, share: f32) {
            for gene in P::GENES {
                let (from, to) = ((gene.get)(part), (gene.get)(goal));
                let value = (from + (to - from) * share).clamp(from.min(to), from.max(to));
                (gene.set)(part, if gene.whole { value.round() } else { value });
            }
        }
        let (mut character, goal) = (self.original.clone(), &self.parents[0]);
        blend(&mut character, goal, share);
        for (ability, goal) in character.abilities.iter_mut().zip(&goal.abilities) {
            blend(ability, goal, share);
        }
        character
    }
}

impl Job for Balance {
    /// Nothing, if none was found within the allowance.
    type Output = Option<Character>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Self::Output> {
        let measurements = self.evaluator.advance(keep_going)?;
        let mut tried: Vec<(Character, Measurement)> =
            self.trying.drain(..).zip(measurements).collect();
        if self.confirming {
            if let Some((character, _)) =
                tried.into_iter().find(|(_, m)| m.shortfall(CONFIRMING_MARGIN) == 0.0)
            {
                return Some(Some(character));
            }
        } else {
            tried.sort_by(|(_, a), (_, b)| {
                a.shortfall(QUICK_MARGIN).total_cmp(&b.shortfall(QUICK_MARGIN))
            });
            let promising = tried[0].1.shortfall(QUICK_MARGIN) == 0.0;
            self.parents =
                tried.into_iter().take(PARENTS).map(|(character, _)| character).collect();
            if promising {
                self.try_next(WAY_POINTS.map(|share| self.on_the_way(share)).into(), true);
                return None;
            }
        }
        if self.rounds == ROUNDS {
            return Some(None);
        }
        self.rounds += 1;
        let children =
            (0..CHILDREN).map(|index| self.child_of(index % self.parents.len())).collect();
        self.try_next(children, false);
        None
    }

    /// The share of its allowance that it has used.
    fn done(&self) -> f64 {
        f64::from(self.rounds) / f64::from(ROUNDS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::games::sol::character::designed;
    use crate::games::sol::evolve::random_character;
    use crate::games::sol::measure::Analyser;

    fn balance(character: &Character, locked: &[String]) -> Option<Character> {
        Balance::new(character.clone(), locked.to_vec(), 1, Engine::fastest()).finish()
    }

    fn is_feasible(character: &Character) -> bool {
        Analyser::new(character.clone(), 500, Engine::fastest()).finish().0.feasible
    }

    fn overpowered() -> Character {
        let mut character = designed()[2].clone();
        character.abilities[0].damage = 1000.0;
        character.abilities[0].radius = 150.0;
        character
    }

    #[test]
    fn an_overpowered_character_is_mended_around_its_locked_genes() {
        let before = overpowered();
        assert!(!is_feasible(&before));
        let after =
            balance(&before, &["abilities[0].damage".into(), "moveVelocity".into()]).unwrap();
        assert!(is_feasible(&after));
        assert_eq!(
            (after.abilities[0].damage, after.move_velocity, &after.name),
            (1000.0, 600.0, &before.name)
        );
    }

    #[test]
    fn a_feasible_character_is_left_as_it_is() {
        assert_eq!(balance(&designed()[2], &[]).as_ref(), Some(&designed()[2]));
    }

    #[test]
    fn with_everything_locked_it_gives_up() {
        let abilities = (0..3).flat_map(|slot| {
            Ability::GENES.iter().map(move |gene| format!("abilities[{slot}].{}", gene.key))
        });
        let locked: Vec<String> =
            abilities.chain(Character::GENES.iter().map(|gene| gene.key.into())).collect();
        assert_eq!(balance(&overpowered(), &locked), None);
    }

    #[test]
    fn most_random_characters_can_be_balanced() {
        let mut random = Random::seed_from_u64(1);
        let found: Vec<_> =
            (0..10).filter_map(|_| balance(&random_character(&mut random), &[])).collect();
        assert!(found.len() > 5 && found.iter().all(is_feasible), "{} of 10", found.len());
    }
}
