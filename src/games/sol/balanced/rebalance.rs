//! Finds a balanced character near a given one, by racing repairs of it.

use rand::SeedableRng;

use super::candidate::Candidate;
use super::judges::Judges;
use super::settings::BalancedSettings;
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::Character;
use crate::games::sol::character::genes::Part;
use crate::games::sol::evolve::Place;
use crate::games::sol::measure::{Engine, Progress, Rounds};
use crate::search::Random;

const BUDGET: u64 = 40_000;
const RACING: usize = 24;
/// New candidates are repairs of so many of the nearest misses.
const PARENTS: usize = 6;

/// The job that balances one character. It ends with none if its budget runs out.
pub struct Rebalance {
    original: Character,
    locked: Vec<String>,
    settings: BalancedSettings,
    racing: Vec<Candidate>,
    /// The failed candidates that came nearest, the nearest first.
    misses: Vec<Candidate>,
    random: Random,
    judges: Judges,
}

impl Rebalance {
    /// It leaves the `locked` genes alone. They are paths as in a file's error messages, such as
    /// `abilities[1].damage`.
    pub fn new(
        original: Character,
        locked: Vec<String>,
        mut settings: BalancedSettings,
        seed: u64,
        engine: Engine,
    ) -> Self {
        settings.base.bounds.include(&original);
        let judges = Judges::new(settings.judges(), engine, Progress::default());
        let (racing, random) =
            (vec![Candidate::new(original.clone())], Random::seed_from_u64(seed));
        let mut job = Self { original, locked, settings, racing, misses: vec![], random, judges };
        job.ask();
        job
    }

    fn ask(&mut self) {
        for (index, parent) in
            self.misses.iter().cycle().take(RACING - self.racing.len()).enumerate()
        {
            let mut child = parent.repaired(&self.settings, &mut self.random);
            // Repairs change only strength and recharge, which cannot mend every flaw.
            if parent.repairs >= 2 && index % 2 == 1 {
                child.character =
                    self.settings.base.bounds.nudged(&child.character, &mut self.random);
            }
            child.character = self.with_locks(child.character);
            self.racing.push(child);
        }
        let pairings =
            self.racing.iter().flat_map(|each| each.ask(&self.settings, &mut self.random));
        self.judges.start(pairings.collect());
    }

    /// Gives a character the original's names, modifiers and locked genes, and the directions of
    /// its knockback.
    fn with_locks(&self, mut character: Character) -> Character {
        fn restore<P: Part>(part: &mut P, original: &P, prefix: &str, locked: &[String]) {
            let is_locked = |key| locked.contains(&format!("{prefix}{key}"));
            for gene in P::GENES.iter().filter(|gene| is_locked(gene.key)) {
                (gene.set)(part, (gene.get)(original));
            }
        }
        // Its build and its colours follow from these, and it must still be recognised.
        let near = |value: f32, original: f32, leeway: f32| {
            value.clamp(original - leeway, original + leeway)
        };
        character.radius = near(character.radius, self.original.radius, 3.0);
        character.move_velocity = near(character.move_velocity, self.original.move_velocity, 70.0);
        character.name.clone_from(&self.original.name);
        restore(&mut character, &self.original, "", &self.locked);
        for (slot, ability) in character.abilities.iter_mut().enumerate() {
            let original = &self.original.abilities[slot];
            ability.name.clone_from(&original.name);
            ability.distance_from_char =
                near(ability.distance_from_char, original.distance_from_char, 50.0);
            ability.knockback_toward_point = original.knockback_toward_point;
            restore(ability, original, &format!("abilities[{slot}]."), &self.locked);
            // How many shots fly, or how they curve, is what the designer meant the move to be.
            ability.modifiers = original.modifiers;
        }
        character
    }

    fn nearest_confirmed(&self) -> Option<Character> {
        let place = Place::of(&self.original);
        let confirmed = self.racing.iter().filter(|each| each.is_confirmed);
        let placed = confirmed.map(|each| (place.distance(&Place::of(&each.character)), each));
        placed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, each)| each.character.clone())
    }
}

impl Job for Rebalance {
    type Output = Option<Character>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Option<Character>> {
        loop {
            let (mut results, settings) =
                (self.judges.advance(keep_going)?.into_iter(), &self.settings);
            self.racing.iter_mut().for_each(|each| each.tell(settings, &mut results));
            let found = self.nearest_confirmed();
            if found.is_some() || self.judges.progress().games >= BUDGET {
                return Some(found);
            }
            self.misses.extend(self.racing.extract_if(.., |each| each.request(settings).is_none()));
            // Where every match is lost or won, all look alike, and then the most repaired is best.
            let distance = |it: &Candidate| it.shortfall(settings) - 0.01 * f64::from(it.repairs);
            self.misses.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
            self.misses.truncate(PARENTS);
            self.ask();
            if !keep_going() {
                return None;
            }
        }
    }

    fn done(&self) -> f64 {
        (self.judges.progress().games as f64 / BUDGET as f64).min(1.0)
    }
}
