//! Measures the balance of given characters, with the same matches for every restriction.

use rand::SeedableRng;
use serde::Serialize;

use super::criteria::Flaw;
use super::judges::{Counts, Judge, Judges};
use super::restriction::Restriction::{self, Only, Whole, Without};
use super::settings::BalancedSettings;
use super::statistics::{Request, Statistics};
use super::style::{PlayStyle, bins_of};
use crate::game::{Job, KeepGoing};
use crate::games::sol::audit::Share;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, Pairing, Progress, Rounds};
use crate::search::Random;

/// What restricted play shows of a character.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Assessment {
    /// Whether it has no flaw.
    pub balanced: bool,
    /// The one to mend first is at the front.
    pub flaws: Vec<Flaw>,
    /// The sum of what it misses the limits by.
    pub shortfall: f64,
    /// The matches under all restrictions.
    pub games: u64,
    /// Its share of the points with all abilities, and with its best set.
    pub whole: Share,
    pub best: Share,
    /// Its share with each ability alone, and without each. A race may not have got to all.
    pub alone: [Option<Share>; 3],
    pub without: [Option<Share>; 3],
    /// Each ability's share of the casts.
    pub casts: [f64; 3],
    pub draws: f64,
    /// Its value on every axis.
    pub style: PlayStyle,
    /// Its bin on each of the map's axes.
    pub bins: Vec<usize>,
}

impl Assessment {
    pub fn of(character: &Character, statistics: &Statistics, settings: &BalancedSettings) -> Self {
        let share = |restriction| {
            let score = statistics.score(restriction);
            Share { value: score.share(), error: (score.variance() / score.games as f64).sqrt() }
        };
        let if_played = |each| (statistics.score(each).games > 0).then(|| share(each));
        let (flaws, style) = (statistics.flaws(settings), PlayStyle::of(character, statistics));
        Self {
            balanced: flaws.is_empty(),
            flaws,
            shortfall: statistics.misses(settings, 0.0),
            games: statistics.games(),
            whole: share(Whole),
            best: share(statistics.best_set()),
            alone: [0, 1, 2].map(Only).map(if_played),
            without: [0, 1, 2].map(Without).map(if_played),
            casts: statistics.usage.cast_shares(),
            draws: statistics.usage.draws as f64 / statistics.score(Whole).games as f64,
            style,
            bins: bins_of(style.cell(&settings.axes), &settings.axes),
        }
    }
}

/// The job that plays characters under every restriction, half of the matches by each judge.
pub struct Assessor {
    judges: Judges,
    matches: u32,
    opponents: usize,
}

impl Assessor {
    /// The usual number of matches, which gives a standard error of two points.
    pub const MATCHES: u32 = 512;

    /// What each judge plays.
    fn request(matches: u32) -> Request {
        let mut request = Request::default();
        request.add(Whole, matches.div_ceil(2));
        Restriction::SETS.iter().for_each(|&set| request.add(set, matches.div_ceil(4)));
        Restriction::PASSIVE.iter().for_each(|&each| request.add(each, matches / 32));
        request
    }

    /// The whole character plays at least `matches`, and each smaller set half as many.
    pub fn new(
        characters: &[Character],
        settings: &BalancedSettings,
        matches: u32,
        seed: u64,
        engine: Engine,
    ) -> Self {
        let mut judges = Judges::new(settings.judges(), engine, Progress::default());
        judges.start(Self::pairings(characters, settings, matches, seed));
        Self { judges, matches, opponents: settings.base.opponents.len() }
    }

    pub(super) fn pairings(
        characters: &[Character],
        settings: &BalancedSettings,
        matches: u32,
        seed: u64,
    ) -> Vec<(Judge, Pairing)> {
        let (request, opponents) = (Self::request(matches), &settings.base.opponents);
        let mut pairings = Vec::new();
        for character in characters {
            // Each has the same seeds, so that its result does not depend on the others.
            let mut random = Random::seed_from_u64(seed);
            for judge in Judge::BOTH {
                pairings.extend(request.pairings(character, opponents, judge, &mut random));
            }
        }
        pairings
    }

    /// Each character's statistics, from the results of its [`Self::pairings`].
    pub(super) fn statistics(
        results: Vec<Counts>,
        opponents: usize,
        matches: u32,
    ) -> Vec<Statistics> {
        let (request, mut results) = (Self::request(matches), results.into_iter().peekable());
        let mut all = Vec::new();
        while results.peek().is_some() {
            let mut both = request.statistics(opponents, &mut results);
            both.merge(&request.statistics(opponents, &mut results));
            all.push(both);
        }
        all
    }
}

impl Job for Assessor {
    /// Each character's statistics.
    type Output = Vec<Statistics>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<Statistics>> {
        Some(Self::statistics(self.judges.advance(keep_going)?, self.opponents, self.matches))
    }

    fn done(&self) -> f64 {
        self.judges.done()
    }
}
