//! Computer players playing generated levels, and the fitness that follows from their results.

use std::iter::repeat;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::settings::{Fitness, check_budget};
use crate::game::{Job, KeepGoing};
use crate::games::vgdl::players::{Agent, PLAYTEST_TICKS, Play, plan};
use crate::games::vgdl::{Description, Ending, InputLog, Layout, World};
use crate::reading::ParseError;

/// How often a level is played by doing nothing. That is cheap, so it goes on to the game's end.
const IDLE_PLAYS: u32 = 10;
/// The planner gets as many simulated ticks as this many moves of a player, up to a limit.
const PLANNED_MOVES: u32 = 100;
const MAX_PLANNED_STEPS: u32 = 200_000;

/// Levels of one game to be played, `plays` times by each player with `steps` for each move.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Playtest {
    pub description: String,
    /// Each layout, with the seed of its first play.
    pub levels: Vec<(String, u32)>,
    pub plays: u32,
    pub steps: u32,
}

/// One player's mean score on a level, and the share of its plays that it won.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct PlayerMeans {
    pub score: f64,
    pub wins: f64,
}

/// How the players did on one level.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct LevelStats {
    pub strong: PlayerMeans,
    pub weak: PlayerMeans,
    pub idle: PlayerMeans,
    /// The shortest win that was found.
    pub proof: Option<InputLog>,
    /// Whether a play was stopped at one of the engine's limits.
    pub overrun: bool,
}

impl LevelStats {
    /// 2 if the strong player wins, 1 if only another does, and 0 if none does or idling does.
    pub fn grade(&self) -> u8 {
        let is_earned = self.proof.is_some() && self.idle.wins == 0.0;
        if is_earned { 1 + u8::from(self.strong.wins > 0.0) } else { 0 }
    }

    /// The level's fitness. A ruleset's fitness is the sum over its levels.
    pub fn fitness(&self, measure: Fitness) -> f64 {
        const BONUS: f64 = 1000.0;
        let Self { strong, weak, .. } = self;
        let lead = strong.score - weak.score;
        match measure {
            Fitness::Published => lead + BONUS * f64::from(strong.wins + weak.wins > 0.0),
            Fitness::Skill => {
                let earned = BONUS * f64::from(self.grade()) / 2.0;
                let scaled_lead = lead / (1.0 + strong.score.abs() + weak.score.abs());
                let length = self.proof.as_ref().map_or(0.0, |proof| proof.actions.len() as f64);
                // A lead in score, a lead in wins and a long win each add up to a hundred.
                earned + 100.0 * (scaled_lead + strong.wins - weak.wins + length / (length + 50.0))
            }
        }
    }
}

/// One level of a playtest, with its plays so far.
struct LevelPlays {
    world: World,
    plays: Vec<Play>,
    stats: Option<LevelStats>,
}

/// A piece of a playtest that one thread does.
enum Task<'a> {
    Play(&'a World, &'a mut Play),
    Summarise(&'a mut LevelPlays),
}

/// A playtest in progress.
pub struct PlaytestJob {
    levels: Vec<LevelPlays>,
    steps: u32,
}

impl PlaytestJob {
    pub fn new(playtest: &Playtest) -> Result<Self, ParseError> {
        let &Playtest { ref description, ref levels, plays, steps } = playtest;
        check_budget(plays, steps)?;
        let game = Description::parse(description)?;
        let counts = [(Agent::Strong, plays), (Agent::Weak, plays), (Agent::Idle, IDLE_PLAYS)];
        let start = |(layout, seed): &(String, u32)| {
            let world = World::new(&game, &Layout::parse(layout, &game)?)?;
            let play = |(agent, n)| Play::new(&world, agent, steps, seed.wrapping_add(n));
            let plays = counts.iter().flat_map(|&(agent, count)| repeat(agent).zip(0..count));
            Ok(LevelPlays { plays: plays.map(play).collect(), world, stats: None })
        };
        Ok(Self { levels: levels.iter().map(start).collect::<Result<_, ParseError>>()?, steps })
    }

    /// Each level's statistics, once they are known. A level that is given them here is not played.
    pub fn level_stats(&mut self) -> impl Iterator<Item = &mut Option<LevelStats>> {
        self.levels.iter_mut().map(|level| &mut level.stats)
    }
}

impl LevelPlays {
    /// What can be done next: the unfinished plays, or else the summary of them all.
    fn tasks(&mut self) -> Vec<Task<'_>> {
        if self.stats.is_some() {
            return Vec::new();
        }
        if self.plays.iter().all(|play| play.is_done) {
            return vec![Task::Summarise(self)];
        }
        let unfinished = self.plays.iter_mut().filter(|play| !play.is_done);
        unfinished.map(|play| Task::Play(&self.world, play)).collect()
    }

    fn summarise(&self, steps: u32) -> LevelStats {
        let means = |agent: Agent| {
            let plays = || self.plays.iter().filter(|play| play.agent == agent);
            let count = plays().count() as f64;
            let score = plays().map(|play| play.state.score as f64).sum::<f64>() / count;
            PlayerMeans { score, wins: plays().filter(|play| play.is_won()).count() as f64 / count }
        };
        let overrun = self.plays.iter().any(|play| play.state.ending == Some(Ending::Overrun));
        let wins = self.plays.iter().filter(|play| play.is_won()).map(|play| play.inputs.clone());
        // The players take detours, so even where they win, the planner's win is often far shorter.
        let (seed, steps) =
            (self.plays[0].inputs.seed, (PLANNED_MOVES * steps).min(MAX_PLANNED_STEPS));
        let planned = if overrun { None } else { plan(&self.world, seed, steps) };
        let wins = wins.chain(planned.map(|actions| InputLog { seed, actions }));
        let proof = wins.min_by_key(|inputs| inputs.actions.len());
        let [strong, weak, idle] = [Agent::Strong, Agent::Weak, Agent::Idle].map(means);
        LevelStats { strong, weak, idle, proof, overrun }
    }
}

impl Job for PlaytestJob {
    type Output = Vec<LevelStats>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<LevelStats>> {
        let steps = self.steps;
        loop {
            // Threads take the work in order. Few plays are then under way at once, and each of
            // those holds a search tree.
            // The first piece is started however late it is, so that every slice gets somewhere.
            let tasks = self.levels.iter_mut().flat_map(LevelPlays::tasks).enumerate();
            let tasks = tasks.take_while(|&(index, _)| index == 0 || keep_going());
            tasks.par_bridge().for_each(|(_, task)| match task {
                Task::Play(world, play) => {
                    let limit = if play.agent == Agent::Idle { i32::MAX } else { PLAYTEST_TICKS };
                    play.advance(world, limit, keep_going);
                }
                Task::Summarise(level) => level.stats = Some(level.summarise(steps)),
            });
            let stats: Option<_> = self.levels.iter().map(|level| level.stats.clone()).collect();
            if stats.is_some() || !keep_going() {
                return stats;
            }
        }
    }

    fn done(&self) -> f64 {
        let plays = self.levels.iter().flat_map(|level| {
            let searching = level.plays.iter().filter(|play| play.agent != Agent::Idle);
            searching.map(|play| play.is_done || level.stats.is_some())
        });
        plays.clone().filter(|&is_done| is_done).count() as f64 / plays.count().max(1) as f64
    }
}
