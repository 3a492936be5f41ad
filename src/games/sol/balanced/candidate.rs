//! A character that is being raced, or whose race has ended.

use serde::{Deserialize, Serialize};

use super::criteria::Flaw;
use super::judges::{Counts, Judge};
use super::race::{Verdict, verdict};
use super::repair::repaired;
use super::settings::BalancedSettings;
use super::statistics::{Request, Statistics};
use super::style::PlayStyle;
use crate::games::sol::character::Character;
use crate::games::sol::measure::Pairing;
use crate::search::Random;

/// A repair also heeds the checks that pass by less than this.
const DOUBT: f64 = 0.03;

/// A character with all the matches that it has played.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
    pub character: Character,
    /// The first judge's matches.
    racing: Statistics,
    /// The second judge's, which played no part in choosing it. Absent until the first passes it.
    confirming: Option<Statistics>,
    pub is_confirmed: bool,
    /// How many failed characters in a row it is the repair of.
    pub(super) repairs: u32,
}

impl Candidate {
    pub(super) fn new(character: Character) -> Self {
        let racing = Statistics::default();
        Self { character, racing, confirming: None, is_confirmed: false, repairs: 0 }
    }

    /// The matches of both judges.
    pub fn statistics(&self) -> Statistics {
        let mut all = self.racing.clone();
        self.confirming.iter().for_each(|confirming| all.merge(confirming));
        all
    }

    /// How many matches of the second judge confirmed it.
    pub fn confirmed_on(&self) -> Option<u64> {
        self.confirming.as_ref().filter(|_| self.is_confirmed).map(Statistics::games)
    }

    pub(super) fn games(&self) -> u64 {
        self.racing.games() + self.confirming.as_ref().map_or(0, Statistics::games)
    }

    pub(super) fn style(&self) -> PlayStyle {
        PlayStyle::of(&self.character, &self.statistics())
    }

    fn judge(&self) -> Judge {
        if self.confirming.is_some() { Judge::Second } else { Judge::First }
    }

    fn verdict(&self, settings: &BalancedSettings) -> Verdict {
        verdict(self.confirming.as_ref().unwrap_or(&self.racing), settings, self.judge())
    }

    /// The matches that it plays next, unless its race is over.
    pub(super) fn request(&self, settings: &BalancedSettings) -> Option<Request> {
        match self.verdict(settings) {
            Verdict::Play(request) => Some(request),
            Verdict::Pass | Verdict::Fail => None,
        }
    }

    pub(super) fn ask(
        &self,
        settings: &BalancedSettings,
        random: &mut Random,
    ) -> Vec<(Judge, Pairing)> {
        let request = self.request(settings).unwrap_or_default();
        request.pairings(&self.character, &settings.base.opponents, self.judge(), random)
    }

    /// Takes the results of what it asked for from the start of `results`.
    pub(super) fn tell(
        &mut self,
        settings: &BalancedSettings,
        results: &mut impl Iterator<Item = Counts>,
    ) {
        let request = self.request(settings).unwrap_or_default();
        let more = request.statistics(settings.base.opponents.len(), results);
        self.confirming.as_mut().unwrap_or(&mut self.racing).merge(&more);
        if matches!(self.verdict(settings), Verdict::Pass) {
            self.is_confirmed = self.confirming.is_some();
            self.confirming.get_or_insert_default();
        }
    }

    /// How far it is from balance: the sum of its misses, and a little for having few matches.
    pub(super) fn shortfall(&self, settings: &BalancedSettings) -> f64 {
        self.statistics().misses(settings, 0.0) + 1.0 / (self.games() as f64).sqrt()
    }

    /// A new candidate, changed in the way that this one's flaws suggest.
    pub(super) fn repaired(&self, settings: &BalancedSettings, random: &mut Random) -> Self {
        let statistics = self.statistics();
        let doubtful = statistics.checks(settings).into_iter().filter(|check| check.slack < DOUBT);
        let mut flaws: Vec<Flaw> = doubtful.map(|check| check.flaw).collect();
        flaws.dedup();
        let child = repaired(&self.character, &statistics, &flaws, &settings.base.bounds, random);
        Self { repairs: self.repairs.saturating_add(1), ..Self::new(child) }
    }

    /// Whether a stored candidate can go on without a panic.
    pub(super) fn is_valid(&self, opponents: usize) -> bool {
        use crate::share::Link;
        self.character.check().is_ok()
            && self.confirming.iter().chain([&self.racing]).all(|each| each.is_valid(opponents))
    }
}
