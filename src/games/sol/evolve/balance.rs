//! Balances a character: finds a feasible one that is near it.
//!
//! An evolution strategy takes small steps that lessen the shortfall, on quick measurements. When
//! one looks feasible, it and points on the way back to the original are measured on many fresh
//! matches, and the nearest that holds with a margin is the answer.

use rand::{RngExt, SeedableRng};

use super::run::{Member, members, pairings};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character};
use crate::games::sol::measure::{Engine, MatchRunner, Task};
use crate::games::sol::profile::Profile;
use crate::search::Random;

const ROUNDS: u32 = 80;
const CHILDREN: usize = 24;
const PARENTS: usize = 4;
const QUICK_REPEATS: u32 = 25;
const CONFIRMING_REPEATS: u32 = 500;
/// A character must be feasible by so many standard errors, to look promising and to be confirmed.
const QUICK_MARGIN: f64 = 0.5;
const CONFIRMING_MARGIN: f64 = 3.0;
/// Shares of the way from the original to a promising character.
const WAYPOINTS: [f32; 3] = [0.5, 0.75, 1.0];
/// A step changes about this many genes, by up to this share of their bounds' span.
const GENES_PER_STEP: f64 = 7.0;
const STEP: f32 = 0.25;

/// Starts the job, which gives `None` if it finds nothing within its rounds. It leaves the `locked`
/// genes alone; they are paths as in a file's error messages, such as `abilities[1].damage`.
pub fn balance(
    original: Character,
    locked: Vec<String>,
    seed: u64,
    engine: Engine,
) -> Task<Option<Character>> {
    Task::new(Profile::Classic, engine, async move |runner| {
        let mut search = BalanceSearch { runner, locked, random: Random::seed_from_u64(seed) };
        let mut parents = vec![original.clone()];
        if search.confirm(&parents).await.is_some() {
            return Some(original);
        }
        for round in 1..=ROUNDS {
            search.runner.report(f64::from(round) / f64::from(ROUNDS));
            let child = |index: usize| search.child_of(&parents[index % parents.len()]);
            let children: Vec<Character> = (0..CHILDREN).map(child).collect();
            let mut tried = search.measure(&children, QUICK_REPEATS).await;
            let shortfall = |member: &Member| member.measurement.shortfall(QUICK_MARGIN);
            tried.sort_by(|a, b| shortfall(a).total_cmp(&shortfall(b)));
            if shortfall(&tried[0]) == 0.0 {
                let path =
                    WAYPOINTS.map(|share| interpolate(&original, &tried[0].character, share));
                if let Some(found) = search.confirm(&path).await {
                    return Some(found);
                }
            }
            parents = tried.into_iter().take(PARENTS).map(|member| member.character).collect();
        }
        None
    })
}

struct BalanceSearch {
    runner: MatchRunner,
    locked: Vec<String>,
    random: Random,
}

impl BalanceSearch {
    async fn measure(&mut self, characters: &[Character], repeats: u32) -> Vec<Member> {
        let sums = self.runner.play(pairings(characters, repeats, &mut self.random)).await;
        members(characters, &sums)
    }

    /// Returns the first of the characters that is feasible on many fresh matches.
    async fn confirm(&mut self, characters: &[Character]) -> Option<Character> {
        let mut tried = self.measure(characters, CONFIRMING_REPEATS).await.into_iter();
        Some(tried.find(|each| each.measurement.shortfall(CONFIRMING_MARGIN) == 0.0)?.character)
    }

    fn child_of(&mut self, parent: &Character) -> Character {
        let mut child = parent.clone();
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
            let is_locked = || self.locked.contains(&format!("{prefix}{}", gene.key));
            if !self.random.random_bool(chance) || is_locked() {
                continue;
            }
            let (value, (min, max)) = ((gene.get)(part), part.bounds(gene).clone().into_inner());
            let (min, max) = (min.min(value), max.max(value));
            let step = self.random.random_range(-STEP..=STEP) * (max - min);
            let moved = (value + step).clamp(min, max);
            (gene.set)(part, if gene.whole { moved.round() } else { moved });
        }
    }
}

/// The character that lies `share` of the way from `original` to `goal`.
fn interpolate(original: &Character, goal: &Character, share: f32) -> Character {
    fn blend<P: Part>(part: &mut P, goal: &P, share: f32) {
        for gene in P::GENES {
            let (from, to) = ((gene.get)(part), (gene.get)(goal));
            let value = (from + (to - from) * share).clamp(from.min(to), from.max(to));
            (gene.set)(part, if gene.whole { value.round() } else { value });
        }
    }
    let mut character = original.clone();
    blend(&mut character, goal, share);
    for (ability, goal) in character.abilities.iter_mut().zip(&goal.abilities) {
        blend(ability, goal, share);
    }
    character
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Job;
    use crate::games::sol::character::designed;
    use crate::games::sol::evolve::random_character;
    use crate::games::sol::measure::Analyser;

    fn balance(character: &Character, locked: &[String]) -> Option<Character> {
        super::balance(character.clone(), locked.to_vec(), 1, Engine::fastest()).finish()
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
    fn an_overpowered_character_is_balanced_around_its_locked_genes() {
        let before = overpowered();
        assert!(!is_feasible(&before));
        let after =
            balance(&before, &["abilities[0].damage".into(), "moveVelocity".into()]).unwrap();
        assert!(is_feasible(&after));
        assert_eq!((after.abilities[0].damage, after.move_velocity), (1000.0, 600.0));
        assert_eq!(after.name, before.name);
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
