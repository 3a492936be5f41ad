//! A run of the atlas. It is a function of its plan.

use std::ops::RangeInclusive;

use rand::{RngExt, SeedableRng};
use serde::{Deserialize, Serialize};

use super::brief::Brief;
use super::chart::Chart;
use super::evidence::Evidence;
use super::map;
use crate::games::KeepGoing;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, Progress, Tournament};
use crate::reading::{Fault, check_range};
use crate::search::Random;
use crate::search::atlas::{Appraisal, Atlas, Landscape};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub brief: Brief,
    /// The most matches to play, confirming included.
    pub games: u64,
    pub seed: u64,
    /// Characters to breed from at first, in place of random ones.
    pub founders: Vec<Character>,
}

impl Plan {
    /// As many as a published run.
    pub const USUAL_GAMES: u64 = 48_000;
    const GAMES: RangeInclusive<u64> = 200..=1_000_000_000;
    const MAX_FOUNDERS: usize = 24;

    pub fn check(&self) -> Result<(), Fault> {
        check_range("games", self.games, Self::GAMES)?;
        if self.founders.len() > Self::MAX_FOUNDERS {
            return Err(Fault::new(
                "like",
                format!("an atlas starts from at most {} characters", Self::MAX_FOUNDERS),
            ));
        }
        self.founders.iter().try_for_each(Character::check)?;
        self.brief.check()
    }
}

impl Landscape for Plan {
    type Genome = Character;
    type Evidence = Evidence;
    const CELLS: usize = map::CELLS;

    fn found(&self, index: usize, random: &mut Random) -> Character {
        let founder = |index: usize| self.founders.get(index % self.founders.len().max(1));
        match founder(index).zip(founder(index + 1)) {
            Some((founder, mate)) => self.brief.bounds.vary(founder, mate, random),
            None => self.brief.bounds.random_character(random),
        }
    }

    fn vary(&self, parent: &Character, mate: &Character, random: &mut Random) -> Character {
        self.brief.bounds.vary(parent, mate, random)
    }

    fn absorb(evidence: &mut Evidence, more: &Evidence) {
        evidence.absorb(more);
    }

    fn appraise(&self, evidence: &Evidence) -> Appraisal {
        evidence.appraisal(&self.brief)
    }

    fn cost(&self, samples: u32) -> u64 {
        self.brief.cost(samples, self.brief.weighs_abilities())
    }

    fn distance(a: usize, b: usize) -> usize {
        map::steps_between(a, b)
    }
}

pub struct AtlasRun {
    pub plan: Plan,
    pub chart: Chart,
    /// The atlas that has asked for the matches under way, if any are.
    asking: Option<Atlas<Character, Evidence>>,
    tournament: Tournament,
}

impl AtlasRun {
    pub fn new(plan: Plan, chart: Chart, engine: Engine) -> Self {
        let tournament = Tournament::new(plan.brief.player, engine, chart.progress);
        let mut run = Self { plan, chart, asking: None, tournament };
        run.ask();
        run
    }

    pub fn finished(plan: Plan, engine: Engine) -> Self {
        let mut run = Self::new(plan, Chart::default(), engine);
        run.advance(&|| true);
        run
    }

    pub fn progress(&self) -> Progress {
        self.tournament.progress()
    }

    pub fn is_finished(&self) -> bool {
        self.asking.is_none()
    }

    /// Works until it is finished, or `keep_going` says no.
    pub fn advance(&mut self, keep_going: KeepGoing) {
        while let Some(atlas) = &mut self.asking
            && let Some(sums) = self.tournament.advance(keep_going)
        {
            let brief = &self.plan.brief;
            atlas.tell(&self.plan, &brief.evidence(&sums, brief.weighs_abilities()));
            let atlas = std::mem::take(atlas);
            self.chart = Chart {
                atlas,
                rounds: self.chart.rounds + 1,
                progress: self.progress(),
                ..self.chart
            };
            self.ask();
            if !keep_going() {
                return;
            }
        }
    }

    fn ask(&mut self) {
        let Self { plan, chart, .. } = self;
        // Each round has its own generator, so a checkpoint need hold none.
        let run_seed: u64 = Random::seed_from_u64(plan.seed).random();
        let mut random = Random::seed_from_u64(run_seed.wrapping_add(chart.rounds));
        let mut atlas = chart.atlas.clone();
        let asked = atlas.ask(
            plan,
            plan.games.saturating_add(chart.extra_games).saturating_sub(chart.progress.games),
            &mut random,
        );
        let lacking = plan.brief.weighs_abilities();
        let pairings = |(character, matches)| {
            plan.brief.pairings(character, random.random(), matches, lacking)
        };
        let pairings: Vec<_> = asked.into_iter().flat_map(pairings).collect();
        self.asking = (!pairings.is_empty()).then_some(atlas);
        self.tournament.start(pairings);
    }
}
