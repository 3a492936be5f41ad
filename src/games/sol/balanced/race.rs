//! Decides which matches a candidate plays next, so that they go where a check is still in doubt.

use super::criteria::Check;
use super::judges::Judge;
use super::restriction::Restriction::{self, Only, Whole, Without};
use super::settings::BalancedSettings;
use super::statistics::{Request, Statistics};

/// The fewest matches that are played at a time under one restriction.
const STEP: u32 = 16;

/// What a candidate's matches so far say.
pub enum Verdict {
    Pass,
    Fail,
    Play(Request),
}

/// The matches under a restriction after which a check that is still in doubt has failed.
fn max_matches(restriction: Restriction, judge: Judge) -> u64 {
    let whole = if judge == Judge::First { 96 } else { 192 };
    if restriction == Whole { whole } else { whole * 2 / 3 }
}

/// `statistics` are from this judge's matches alone.
pub fn verdict(statistics: &Statistics, settings: &BalancedSettings, judge: Judge) -> Verdict {
    // In standard errors: the slack that passes a check, and how far doubt counts in its favour.
    let (margin, optimism) = match judge {
        Judge::First => (0.6, 1.0),
        Judge::Second => (0.7, 2.5),
    };
    let played = |restriction| statistics.score(restriction).games;
    let final_games = |each| max_matches(each, judge).max(played(each));
    let mut checks = statistics.checks(settings);
    let is_hopeless = |check: &Check| {
        let (error, final_error) = (check.error(played), check.error(final_games));
        check.slack + optimism * (error - final_error) < margin * final_error
    };
    if checks.iter().any(is_hopeless) {
        return Verdict::Fail;
    }
    let mut request = first_matches(statistics, judge);
    if request != Request::default() {
        return Verdict::Play(request);
    }
    checks.retain(|check| check.slack < margin * check.error(played));
    for &(restriction, _) in checks.iter().flat_map(|check| &check.sources) {
        let games = played(restriction);
        let more = (games / 2).max(STEP.into()).min(final_games(restriction) - games);
        request.add(restriction, more as u32);
    }
    if checks.is_empty() { Verdict::Pass } else { Verdict::Play(request) }
}

/// The next restrictions that have not been tried yet. Those that fail most often come first.
fn first_matches(statistics: &Statistics, judge: Judge) -> Request {
    let (casts, hits) = (statistics.usage.casts, statistics.usage.hits);
    let busiest = (0..3).max_by_key(|&slot| hits[slot]).unwrap_or(0);
    let rarest = (0..3).min_by_key(|&slot| casts[slot]).unwrap_or(0);
    let stages: &[(u32, &[Restriction], u32)] = match judge {
        Judge::First => &[
            (STEP, &[], 0),
            (2 * STEP, &[Only(busiest), Without(rarest)], STEP),
            (3 * STEP, Restriction::SETS, STEP),
        ],
        Judge::Second => {
            &[(4 * STEP, Restriction::SETS, 2 * STEP), (0, Restriction::PASSIVE, STEP)]
        }
    };
    let played = |restriction| statistics.score(restriction).games;
    let mut request = Request::default();
    for &(whole, restrictions, matches) in stages {
        request.add(Whole, u64::from(whole).saturating_sub(played(Whole)) as u32);
        for &restriction in restrictions.iter().filter(|&&each| played(each) == 0) {
            request.add(restriction, matches);
        }
        if request != Request::default() {
            break;
        }
    }
    request
}
