//! What balanced means: the conditions, and how far some statistics lie inside each.

use serde::Serialize;

use super::restriction::Restriction::{self, Only, Whole, Without};
use super::settings::BalancedSettings;
use super::statistics::Statistics;
use crate::games::sol::atlas::spread;
use crate::games::sol::measure::Metric;

/// The variance of an ability's share of the casts from match to match, at its typical value.
const CAST_VARIANCE: f64 = 0.08 * 0.08;

/// A flaw by so many standard errors is beyond doubt.
const CLEAR_ERRORS: f64 = 2.0;

/// A way to be out of balance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", content = "of", rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub enum Flaw {
    Weak,
    /// This set of abilities takes too many points.
    Strong(Restriction),
    /// This slot's ability does too well alone.
    Trick(usize),
    Unused(usize),
    /// The character does better without this slot's ability.
    Needless(usize),
    Draws,
    /// A side gains by this way not to fight.
    Passive(Restriction),
    /// The designer's own criterion for this metric is missed.
    Missed(Metric),
}

/// How far a character is from having a flaw.
#[derive(Clone, Debug)]
pub struct Check {
    pub flaw: Flaw,
    /// It is negative if the character has the flaw.
    pub slack: f64,
    /// The restrictions that the slack comes from, with the variance that one match of each adds.
    pub sources: Vec<(Restriction, f64)>,
}

impl Check {
    /// The slack's standard error, with so many matches under each restriction.
    pub fn error(&self, games: impl Fn(Restriction) -> u64) -> f64 {
        let part = |&(restriction, variance)| variance / games(restriction) as f64;
        self.sources.iter().map(part).sum::<f64>().sqrt()
    }
}

impl Statistics {
    /// The set of abilities that does best. A smaller one must lead by a standard error, or else
    /// the luckiest of six would often be chosen.
    pub fn best_set(&self) -> Restriction {
        let lower_bound = |set: Restriction| {
            let score = self.score(set);
            let error = (score.variance() / score.games as f64).sqrt();
            if set == Whole { score.share() } else { score.share() - error }
        };
        let sets = Restriction::SETS.iter().copied().rev();
        sets.max_by(|&a, &b| lower_bound(a).total_cmp(&lower_bound(b))).unwrap_or(Whole)
    }

    /// The checks for which it has matches.
    pub fn checks(&self, settings: &BalancedSettings) -> Vec<Check> {
        let limits = &settings.limits;
        let share = |restriction| self.score(restriction).share();
        let mut checks = Vec::new();
        let mut by_points = |flaw, slack, sources: &[Restriction]| {
            let sources = sources.iter().map(|&each| (each, self.score(each).variance())).collect();
            checks.push(Check { flaw, slack, sources });
        };
        let best = self.best_set();
        by_points(Flaw::Weak, share(best) - limits.min_points, &[best]);
        for set in [Whole, Without(0), Without(1), Without(2)] {
            by_points(Flaw::Strong(set), limits.max_points - share(set), &[set]);
        }
        for slot in 0..3 {
            let (only, without) = (Only(slot), Without(slot));
            by_points(Flaw::Trick(slot), limits.max_alone - share(only), &[only]);
            by_points(Flaw::Trick(slot), share(best) - limits.min_gap - share(only), &[best, only]);
            let gain = share(without) - share(Whole);
            by_points(Flaw::Needless(slot), limits.max_gain - gain, &[Whole, without]);
        }
        for &passive in Restriction::PASSIVE {
            let change = share(passive) - share(Whole);
            let gain = if passive.is_on_foe() { -change } else { change };
            by_points(Flaw::Passive(passive), limits.max_gain - gain, &[Whole, passive]);
        }

        let games = self.score(Whole).games;
        let mut by_whole = |flaw, slack, variance| {
            checks.push(Check { flaw, slack, sources: vec![(Whole, variance)] });
        };
        for (slot, casts) in self.usage.cast_shares().into_iter().enumerate() {
            by_whole(Flaw::Unused(slot), casts - limits.min_casts, CAST_VARIANCE);
        }
        let draws = self.usage.draws as f64;
        let adjusted = ((draws + 0.5) / (games as f64 + 1.0)).min(0.5);
        by_whole(Flaw::Draws, limits.max_draws - draws / games as f64, adjusted * (1.0 - adjusted));
        if games > 0 && !settings.base.criteria.is_empty() {
            let measurement = self.measurement(&[]);
            for criterion in &settings.base.criteria {
                // Scaled to the spread of a match's points, so that slacks can be compared.
                let deviations =
                    criterion.slack(&measurement.metrics) / spread(criterion.metric, &measurement);
                by_whole(Flaw::Missed(criterion.metric), deviations / 2.0, 0.25);
            }
        }
        checks.retain(|check| check.sources.iter().all(|&(each, _)| self.score(each).games > 0));
        checks
    }

    /// The sum of what its checks lack to pass by `margin`.
    pub fn misses(&self, settings: &BalancedSettings, margin: f64) -> f64 {
        self.checks(settings).iter().map(|check| (margin - check.slack).max(0.0)).sum()
    }

    /// The flaws that its matches show, the one to mend first at the front.
    pub fn flaws(&self, settings: &BalancedSettings) -> Vec<Flaw> {
        let mut checks = self.checks(settings);
        checks.retain(|check| check.slack < 0.0);
        let errors = |check: &Check| check.slack / check.error(|each| self.score(each).games);
        // A trick or a wrong strength often causes the other flaws.
        let rank = |check: &Check| match check.flaw {
            Flaw::Trick(_) => 0,
            Flaw::Weak | Flaw::Strong(_) => 1,
            _ => 2,
        };
        let key = |check: &Check| (errors(check) > -CLEAR_ERRORS, rank(check));
        checks.sort_by(|a, b| key(a).cmp(&key(b)).then(errors(a).total_cmp(&errors(b))));
        let mut flaws: Vec<Flaw> = Vec::new();
        for Check { flaw, .. } in checks {
            let is_alike = |known: &Flaw| {
                *known == flaw || matches!((known, flaw), (Flaw::Strong(_), Flaw::Strong(_)))
            };
            if !flaws.iter().any(is_alike) {
                flaws.push(flaw);
            }
        }
        flaws
    }
}
