//! Makes given children playable: each is raced as in the balanced search, and repaired when it fails.

use std::collections::VecDeque;

use rand::SeedableRng;

use super::candidate::Candidate;
use super::judges::Judges;
use super::limits::Limits;
use super::settings::{BalancedSettings, Moves};
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, Progress, Rounds};
use crate::search::Random;

/// Wider than those of balance, because somebody is waiting and wants to be surprised.
const PLAYABLE: Limits = Limits {
    min_points: 0.25,
    max_points: 0.75,
    max_alone: 0.5,
    min_gap: 0.0,
    min_casts: 0.07,
    max_gain: 0.15,
    max_draws: 0.15,
};
const MAX_REPAIRS: u32 = 4;

/// One place in the brood.
struct Place {
    racing: Candidate,
    waiting: VecDeque<Character>,
}

/// The job that finds one playable child for each place. A place whose children all fail stays empty.
pub struct Brood {
    places: Vec<Place>,
    size: usize,
    /// In the order in which they passed.
    pub passed: Vec<Character>,
    settings: BalancedSettings,
    random: Random,
    judges: Judges,
}

impl Brood {
    pub fn settings() -> BalancedSettings {
        BalancedSettings { limits: PLAYABLE, ..BalancedSettings::new(Moves::All) }
    }

    /// `lines` has, for each place, the children to try in turn.
    pub fn new(lines: Vec<Vec<Character>>, seed: u64, engine: Engine) -> Self {
        let mut settings = Self::settings();
        lines.iter().flatten().for_each(|child| settings.base.bounds.include(child));
        let place = |line: Vec<Character>| {
            let mut waiting = VecDeque::from(line);
            Some(Place { racing: Candidate::new(waiting.pop_front()?), waiting })
        };
        let places: Vec<Place> = lines.into_iter().filter_map(place).collect();
        let judges = Judges::new(settings.judges(), engine, Progress::default());
        let (size, random) = (places.len(), Random::seed_from_u64(seed));
        let mut job = Self { places, size, passed: Vec::new(), settings, random, judges };
        job.ask();
        job
    }

    fn ask(&mut self) {
        let ask = |place: &Place| place.racing.ask(&self.settings, &mut self.random);
        self.judges.start(self.places.iter().flat_map(ask).collect());
    }
}

impl Job for Brood {
    type Output = Vec<Character>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<Character>> {
        loop {
            let mut results = self.judges.advance(keep_going)?.into_iter();
            let Self { places, passed, settings, random, .. } = self;
            places.retain_mut(|Place { racing, waiting }| {
                racing.tell(settings, &mut results);
                if racing.is_confirmed {
                    racing.character.name_from_genes();
                    passed.push(racing.character.clone());
                    return false;
                }
                if racing.request(settings).is_some() {
                    return true;
                }
                if racing.repairs < MAX_REPAIRS {
                    *racing = racing.repaired(settings, random);
                    return true;
                }
                waiting.pop_front().map(|next| *racing = Candidate::new(next)).is_some()
            });
            if self.places.is_empty() {
                return Some(self.passed.clone());
            }
            self.ask();
            if !keep_going() {
                return None;
            }
        }
    }

    fn done(&self) -> f64 {
        1.0 - self.places.len() as f64 / self.size.max(1) as f64
    }
}
