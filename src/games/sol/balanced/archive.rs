//! The balanced search as ask and tell: MAP-Elites whose candidates are raced, and repaired when
//! they fail.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rand::RngExt;
use rand::seq::IndexedRandom;
use serde::{Deserialize, Serialize};

use super::candidate::Candidate;
use super::config::{BalancedConfig, Start};
use super::judges::{Counts, Judge};
use super::settings::BalancedSettings;
use super::style::{PlayStyle, cell_count, steps_between};
use super::surrogate::Surrogate;
use crate::games::sol::character::Character;
use crate::games::sol::evolve::Place;
use crate::games::sol::map_run::report_misses;
use crate::games::sol::measure::{Pairing, Progress};
use crate::search::Random;

/// How many candidates race at once. Fewer would leave lanes idle, and more would learn more slowly.
const RACING: u64 = 40;
/// A run starts with fewer, so that its first result comes sooner.
const FIRST_RACING: u64 = 12;
/// Toward the end, a candidate races only for every so many matches that are left.
const MATCHES_PER_CANDIDATE: u64 = 300;
const MAX_REPAIRS: u32 = 6;
/// So many failures halve the want for a cell, so the search gives up on those it cannot fill.
const HALVING_FAILURES: f64 = 15.0;
/// The higher this is, the more seldom a character that is far from balance is a parent.
const MISS_PENALTY: f64 = 8.0;
/// How many children may be passed over for one that seems to fall in an empty cell.
const MAX_TRIES: usize = 30;
/// Of so many wanted children, the surrogate picks the one that races.
const SIBLINGS: usize = 4;
/// Results must be this far from each other and from the shipped ones, by the genes' distance of
/// Skjærseth and Vinje. One mutation is not enough to get that far.
const MIN_DISTANCE: f64 = 0.035;

/// What a run has found so far, and all that it needs to resume.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Archive {
    /// Each cell's confirmed character, or else its nearest miss.
    pub cells: BTreeMap<usize, Candidate>,
    /// How many candidates have failed in each cell.
    failures: BTreeMap<usize, u32>,
    racing: Vec<Candidate>,
    surrogate: Surrogate,
    /// The cell that is wanted most, if a designer has asked for one.
    focus: Option<usize>,
    pub(super) rounds: u64,
    pub progress: Progress,
    /// Matches that were granted on top of the config's budget.
    pub extra_games: u64,
}

impl Archive {
    /// Grants more matches, to spend near the cell `focus` or else on all.
    pub fn extended(self, games: u64, focus: Option<usize>) -> Self {
        Self { extra_games: self.extra_games.saturating_add(games), focus, ..self }
    }

    pub fn confirmed(&self) -> impl Iterator<Item = (usize, &Candidate)> {
        self.cells.iter().filter(|(_, each)| each.is_confirmed).map(|(&cell, each)| (cell, each))
    }

    /// The character that is nearest to balance, with its cell.
    pub fn nearest(&self, settings: &BalancedSettings) -> Option<(usize, &Candidate)> {
        let scored =
            self.cells.iter().map(|(&cell, each)| (each.shortfall(settings), (cell, each)));
        scored.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, nearest)| nearest)
    }

    /// If nothing is confirmed, lists the conditions that the nearest miss, the most missed first.
    pub fn obstacles(&self, settings: &BalancedSettings) -> Vec<String> {
        if self.confirmed().next().is_some() {
            return Vec::new();
        }
        let mut misses: BTreeMap<String, [usize; 2]> = BTreeMap::new();
        for each in self.cells.values() {
            // A race ends at the first failure, so the later conditions are tested on fewer.
            let mut tested: BTreeMap<String, bool> = BTreeMap::new();
            for check in each.statistics().checks(settings) {
                *tested.entry(check.flaw.condition(settings)).or_default() |= check.slack < 0.0;
            }
            for (condition, is_missed) in tested {
                let [missed, all] = misses.entry(condition).or_default();
                (*missed, *all) = (*missed + usize::from(is_missed), *all + 1);
            }
        }
        report_misses(misses)
    }

    /// Whether a stored archive can go on without a panic.
    pub(super) fn is_valid(&self, settings: &BalancedSettings) -> bool {
        let (opponents, cells) = (settings.base.opponents.len(), cell_count(&settings.axes));
        self.cells.values().chain(&self.racing).all(|each| each.is_valid(opponents))
            && self.cells.values().all(|each| each.games() > 0)
            && self.cells.keys().chain(&self.focus).all(|&cell| cell < cells)
            && self.surrogate.is_valid()
    }

    fn is_open(&self, cell: usize) -> bool {
        !self.cells.get(&cell).is_some_and(|each| each.is_confirmed)
    }

    /// The matches of the next round, within `budget`. The search is over when there are none.
    pub(super) fn ask(
        &mut self,
        config: &BalancedConfig,
        budget: u64,
        random: &mut Random,
    ) -> Vec<(Judge, Pairing)> {
        let settings = &config.settings;
        let room = RACING.min(self.rounds.saturating_add(FIRST_RACING));
        let room = room.min(budget.div_ceil(MATCHES_PER_CANDIDATE)) as usize;
        if self.confirmed().count() < cell_count(&settings.axes) {
            let children = self.breed(config, room.saturating_sub(self.racing.len()), random);
            self.racing.extend(children.into_iter().map(Candidate::new));
        }
        // The candidates furthest along come first, in case the budget does not cover all.
        self.racing.sort_by_key(|each| Reverse(each.games()));
        self.racing.truncate(room);
        let (mut left, opponents) = (budget, settings.base.opponents.len());
        self.racing.retain(|each| {
            let rest = each.request(settings).and_then(|it| left.checked_sub(it.cost(opponents)));
            left = rest.unwrap_or(left);
            rest.is_some()
        });
        self.racing.iter().flat_map(|each| each.ask(settings, random)).collect()
    }

    /// Takes the results of the matches that were last asked for.
    pub(super) fn tell(
        &mut self,
        config: &BalancedConfig,
        results: Vec<Counts>,
        random: &mut Random,
    ) {
        let (settings, mut results) = (&config.settings, results.into_iter());
        let mut known = self.known(config);
        for mut each in std::mem::take(&mut self.racing) {
            each.tell(settings, &mut results);
            let cell = each.style().cell(&settings.axes);
            if !self.is_open(cell) || !is_new(&each.character, &known, config) {
                continue;
            }
            if each.is_confirmed {
                self.surrogate.add(&each.character, 0.0);
                known.push(Place::of(&each.character));
                self.cells.insert(cell, each);
            } else if each.request(settings).is_some() {
                self.racing.push(each);
            } else {
                self.fail(each, cell, settings, random);
            }
        }
    }

    /// Races a failed candidate's repair, and keeps the candidate if it is its cell's nearest miss.
    fn fail(
        &mut self,
        failed: Candidate,
        cell: usize,
        settings: &BalancedSettings,
        random: &mut Random,
    ) {
        if failed.repairs < MAX_REPAIRS {
            let mut repaired = failed.repaired(settings, random);
            repaired.character.name_from_genes();
            self.racing.push(repaired);
        }
        let failures = self.failures.entry(cell).or_default();
        *failures = failures.saturating_add(1);
        let shortfall = failed.shortfall(settings);
        self.surrogate.add(&failed.character, shortfall);
        if self.cells.get(&cell).is_none_or(|holder| shortfall < holder.shortfall(settings)) {
            self.cells.insert(cell, failed);
        }
    }

    /// The characters that a result must be unlike.
    fn known(&self, config: &BalancedConfig) -> Vec<Place> {
        let shipped = config.founders().iter().filter(|_| config.start == Start::Shipped);
        self.confirmed().map(|(_, each)| &each.character).chain(shipped).map(Place::of).collect()
    }

    /// The chance that a child which seems to fall in a cell is worth racing.
    fn want(&self, cell: usize, settings: &BalancedSettings) -> f64 {
        let failures = f64::from(self.failures.get(&cell).copied().unwrap_or(0));
        match self.focus.filter(|&focus| self.is_open(focus)) {
            _ if !self.is_open(cell) => 0.0,
            Some(focus) => 1.0 / (1 + steps_between(cell, focus, &settings.axes)).pow(4) as f64,
            None => 1.0 / (1.0 + failures / HALVING_FAILURES),
        }
    }

    fn breed(&self, config: &BalancedConfig, count: usize, random: &mut Random) -> Vec<Character> {
        let (settings, known) = (&config.settings, self.known(config));
        let weight = |each: &Candidate| {
            let miss = 1.0 + MISS_PENALTY * each.shortfall(settings);
            if each.is_confirmed { 1.0 } else { 1.0 / (miss * miss) }
        };
        let own = self.cells.values().map(|it| (&it.character, Some(it.statistics()), weight(it)));
        let founders = config.founders().iter().map(|each| (each, None, config.founder_weight()));
        let parents: Vec<_> = own.chain(founders).collect();
        let child = |random: &mut Random| {
            let mut draw = || parents.choose_weighted(random, |parent| parent.2).ok();
            let Some(((parent, statistics, _), (mate, ..))) = draw().zip(draw()) else {
                return (settings.base.bounds.random_character(random), 1.0);
            };
            let child = settings.base.bounds.vary(parent, mate, random);
            let guess =
                statistics.as_ref().map(|it| PlayStyle::of(&child, it).cell(&settings.axes));
            (child, guess.map_or(0.5, |cell| self.want(cell, settings)))
        };
        // A child costs nothing until it plays.
        let mut wanted_child = |_| {
            for _ in 0..MAX_TRIES {
                let (child, want) = child(random);
                if random.random_bool(want) && is_new(&child, &known, config) {
                    return child;
                }
            }
            child(random).0
        };
        let guess = self.surrogate.guesser();
        let likeliest_child = |_| {
            let guessed = (0..SIBLINGS).map(&mut wanted_child).map(|child| (guess(&child), child));
            guessed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, child)| child)
        };
        (0..count).filter_map(likeliest_child).collect()
    }
}

fn is_new(character: &Character, known: &[Place], config: &BalancedConfig) -> bool {
    // Whoever asks for characters like some others wants them closer together.
    let share = if matches!(config.start, Start::Like(_)) { 0.5 } else { 1.0 };
    let place = Place::of(character);
    known.iter().all(|other| place.distance(other) >= share * MIN_DISTANCE)
}
