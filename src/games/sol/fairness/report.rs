//! Tells how fair a stage is to each seat, and which styles it favours over the published one.

use std::sync::Arc;

use rand::SeedableRng;
use serde::Serialize;

use super::round_robin::{Fairness, RoundRobin};
use super::style::FightingStyle;
use crate::game::{Job, KeepGoing};
use crate::games::sol::audit::Share;
use crate::games::sol::balanced::{Judge, Judges};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, Progress, Rounds};
use crate::games::sol::profile::Profile;
use crate::games::sol::stage::{Arena, Stage};
use crate::search::Random;

/// A difference of so many standard errors is not put down to luck.
const CLEAR_ERRORS: f64 = 2.5;
/// More draws than this mean that fighters find somewhere safe to wait.
pub(super) const MAX_DRAWS: f64 = 0.1;
/// In a shorter match, the fighters mostly fall by themselves.
pub(super) const MIN_SECONDS: f64 = 22.0;

/// What a stage does to a roster's matches.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct StageReport {
    pub fairness: Fairness,
    /// The styles that some of the roster have, and others do not.
    pub styles: Vec<StyleEffect>,
    /// Whole sentences, with what is beyond doubt.
    pub findings: Vec<String>,
}

/// How the fighters of one style do against the others.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct StyleEffect {
    pub style: FightingStyle,
    /// What they are called.
    pub name: &'static str,
    pub fighters: usize,
    /// Their share of the points here, less that on the published stage.
    pub gain: Share,
    pub is_clear: bool,
}

/// The job that plays a roster on a stage and on the published one, in a round by each judge.
pub struct StageReporter {
    roster: Vec<Character>,
    /// The stage, and then the published one unless that is the same.
    tables: Vec<(Arc<Arena>, RoundRobin)>,
    games: u32,
    rounds: usize,
    random: Random,
    judges: Judges,
}

impl StageReporter {
    /// The usual number of matches on each stage.
    pub const GAMES: u32 = 2000;

    /// The stage and the roster must have passed their checks.
    pub fn new(
        stage: Stage,
        roster: Vec<Character>,
        games: u32,
        seed: u64,
        engine: Engine,
    ) -> Self {
        let arena = Arena::new(stage);
        let published = (!arena.geometry.is_published).then(Arena::published);
        let arenas = std::iter::once(arena).chain(published);
        let tables = arenas.map(|arena| (arena, RoundRobin::new(roster.len()))).collect();
        let judges =
            Judges::new([Profile::Learned1, Profile::Learned2], engine, Progress::default());
        let random = Random::seed_from_u64(seed);
        let mut job = Self { roster, tables, games, rounds: 0, random, judges };
        job.ask();
        job
    }

    fn ask(&mut self) {
        let round = (Judge::BOTH[self.rounds], self.games.div_ceil(2));
        let pairings = self.tables.iter().flat_map(|(arena, _)| {
            RoundRobin::pairings(arena, &self.roster, round, &mut self.random)
        });
        self.judges.start(pairings.collect());
    }

    /// The report from the rounds so far, if there was one.
    pub fn report(&self) -> Option<StageReport> {
        let (here, published) = (&self.tables.first()?.1, &self.tables.last()?.1);
        let effect = |style| self.effect(style, here, published);
        (self.rounds > 0).then(|| {
            let fairness = here.fairness();
            let styles: Vec<_> = FightingStyle::ALL.into_iter().filter_map(effect).collect();
            StageReport { findings: findings(&fairness, &styles), fairness, styles }
        })
    }

    fn effect(
        &self,
        style: FightingStyle,
        here: &RoundRobin,
        published: &RoundRobin,
    ) -> Option<StyleEffect> {
        let (members, others): (Vec<usize>, Vec<usize>) =
            (0..self.roster.len()).partition(|&index| style.fits(&self.roster[index]));
        let pairs = || members.iter().flat_map(|&a| others.iter().map(move |&b| (a, b)));
        let count = Some(pairs().count() as f64).filter(|&count| count > 0.0)?;
        let gain = pairs().map(|(a, b)| here.match_up(a, b) - published.match_up(a, b));
        let gain = Share {
            value: gain.sum::<f64>() / count,
            error: (2.0 * 0.25 / (count * here.games_per_pair())).sqrt(),
        };
        let is_clear = gain.value.abs() >= CLEAR_ERRORS * gain.error;
        Some(StyleEffect { style, name: style.plural(), fighters: members.len(), gain, is_clear })
    }
}

fn findings(fairness: &Fairness, styles: &[StyleEffect]) -> Vec<String> {
    let percent = |share: f64| format!("{:.0}%", 100.0 * share);
    let Fairness { first_seat: Share { value, error }, draws, seconds, .. } = *fairness;
    let mut findings = vec![match (value - 0.5).abs() >= CLEAR_ERRORS * error {
        true => {
            let seat = if value > 0.5 { "first" } else { "second" };
            format!("It favours the {seat} seat, which wins {}.", percent(value.max(1.0 - value)))
        }
        false => "It is fair to both seats.".to_owned(),
    }];
    for (verb, sign) in [("helps", 1.0), ("hurts", -1.0)] {
        let touched = styles.iter().filter(|it| it.is_clear && it.gain.value * sign > 0.0);
        if let Some((last, others)) = touched.map(|it| it.name).collect::<Vec<_>>().split_last() {
            let and = if others.is_empty() { "" } else { " and " };
            findings.push(format!("It {verb} {}{and}{last}.", others.join(", ")));
        }
    }
    if draws > MAX_DRAWS {
        findings.push(format!(
            "Fights drag on: {} run out of time. Bring a pit nearer to the safest places.",
            percent(draws)
        ));
    } else if seconds < MIN_SECONDS {
        findings
            .push(format!("Fights are over in {seconds:.0} seconds. Give the fighters more room."));
    }
    findings
}

impl Job for StageReporter {
    type Output = StageReport;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<StageReport> {
        while self.rounds < Judge::BOTH.len() {
            let mut results = self.judges.advance(keep_going)?.into_iter();
            self.tables.iter_mut().for_each(|(_, table)| table.add(&mut results));
            self.rounds += 1;
            if self.rounds < Judge::BOTH.len() {
                self.ask();
            }
        }
        self.report()
    }

    fn done(&self) -> f64 {
        ((self.rounds as f64 + self.judges.done()) / Judge::BOTH.len() as f64).min(1.0)
    }
}
