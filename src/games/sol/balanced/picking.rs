//! Picks the members of a roster from a pool.
//!
//! Tuning makes a member stronger or weaker against all more easily than it changes which style
//! beats which. So a miss that comes from a difference of strength counts for less.

use super::match_ups::{MatchUps, pairs};
use super::matches::Matches;
use super::style::steps_between;
use crate::games::sol::atlas::roster::lowest;
use crate::games::sol::character::Character;

/// The share of a roster's time that picking takes.
pub(super) const PICKING_SHARE: f64 = 0.35;
/// Every two of the pool play so many matches at first.
const FIRST_MATCHES: u32 = 32;
/// In each round, every two of the set that looks best play so many more, up to a limit.
const ROUND_MATCHES: u32 = 64;
const MAX_MATCHES: u32 = 448;
const ROUNDS: u32 = 48;
/// How much a match-up's variance counts against it in the first round. It is negative, so that
/// many sets are tried, and rises to 1.
const FIRST_CAUTION: f64 = -2.0;
/// How much a difference of strength counts, beside a miss that comes from style.
const STRENGTH_WEIGHT: f64 = 0.3;
/// Neighbouring cells count as much against a pair as a match-up that misses its target by this.
const LIKENESS_PENALTY: f64 = 0.03;

/// What is known of the match-ups in a pool.
struct Pool<'a> {
    /// The points that each row has taken from each column, and their matches.
    points: Vec<Vec<f64>>,
    games: Vec<Vec<f64>>,
    is_alike: Vec<Vec<bool>>,
    targets: &'a MatchUps,
}

pub(super) async fn pick(
    matches: &mut Matches,
    placed: &[(usize, Character)],
    targets: &MatchUps,
) -> Vec<Character> {
    let (size, axes) = (placed.len(), &matches.settings.axes);
    let row = |a: usize| placed.iter().map(|(b, _)| steps_between(a, *b, axes) <= 1).collect();
    let (zeros, is_alike) =
        (vec![vec![0.0; size]; size], placed.iter().map(|it| row(it.0)).collect());
    let mut pool = Pool { points: zeros.clone(), games: zeros, is_alike, targets };
    let (mut set, mut games): (Vec<usize>, _) = ((0..size).collect(), FIRST_MATCHES);
    for round in 0..=ROUNDS {
        let done = f64::from(round) / f64::from(ROUNDS);
        matches.runner.report(PICKING_SHARE * done);
        let met = pairs(set.len()).map(|pair| pair.map(|place| set[place]));
        let met: Vec<_> = met.filter(|&[a, b]| pool.games[a][b] < MAX_MATCHES.into()).collect();
        let seated: Vec<_> = met.iter().map(|pair| pair.map(|index| &placed[index].1)).collect();
        for (&[a, b], share) in met.iter().zip(matches.shares(&seated, games).await) {
            for (own, foe, share) in [(a, b, share), (b, a, 1.0 - share)] {
                pool.points[own][foe] += share * f64::from(games);
                pool.games[own][foe] += f64::from(games);
            }
        }
        let caution = FIRST_CAUTION + (1.0 - FIRST_CAUTION) * done;
        let starts = (0..size).map(|first| pool.improved(pool.grown(first, caution), caution));
        let earlier = (round > 0).then(|| pool.improved(set.clone(), caution));
        set = lowest(starts.chain(earlier).map(|set| (pool.error(&set, caution), set))).1;
        games = ROUND_MATCHES;
    }
    set.into_iter().map(|index| placed[index].1.clone()).collect()
}

impl Pool<'_> {
    /// How badly these members would fill the first places of the table.
    fn error(&self, set: &[usize], caution: f64) -> f64 {
        let (mut error, mut leads) = (0.0, vec![0.0; set.len()]);
        for [first, second] in pairs(set.len()) {
            let (a, b) = (set[first], set[second]);
            let miss = self.points[a][b] / self.games[a][b] - self.targets.shares[first][second];
            (leads[first], leads[second]) = (leads[first] + miss, leads[second] - miss);
            let likeness = f64::from(self.is_alike[a][b]) * LIKENESS_PENALTY;
            error += miss * miss + likeness * likeness + caution * 0.25 / self.games[a][b];
        }
        let of_strength = leads.iter().map(|lead| lead * lead).sum::<f64>() / set.len() as f64;
        error - (1.0 - STRENGTH_WEIGHT) * of_strength
    }

    /// The set with the best of the pool's other characters in `place`, or with its own if none is better.
    fn with_best_in(&self, mut set: Vec<usize>, place: usize, caution: f64) -> Vec<usize> {
        let is_free =
            |each: &usize| set.iter().position(|it| it == each).is_none_or(|it| it == place);
        let others: Vec<usize> = (0..self.points.len()).filter(is_free).collect();
        set.resize(set.len().max(place + 1), 0);
        set[place] = lowest(others.into_iter().map(|each| {
            set[place] = each;
            (self.error(&set, caution), each)
        }))
        .1;
        set
    }

    fn grown(&self, first: usize, caution: f64) -> Vec<usize> {
        (1..self.targets.size()).fold(vec![first], |set, it| self.with_best_in(set, it, caution))
    }

    fn improved(&self, set: Vec<usize>, caution: f64) -> Vec<usize> {
        let places = (0..set.len()).cycle().take(2 * set.len());
        places.fold(set, |set, place| self.with_best_in(set, place, caution))
    }
}
