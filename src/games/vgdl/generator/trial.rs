//! Computer players trying levels.

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::settings::check_budget;
use crate::game::{Job, KeepGoing};
use crate::games::vgdl::description::Description;
use crate::games::vgdl::engine::{Ending, World};
use crate::games::vgdl::input_log::InputLog;
use crate::games::vgdl::layout::Layout;
use crate::games::vgdl::players::{Agent, Play, TRIAL_TICKS, plan};
use crate::reading::ParseError;

/// They cost little, and go on to the game's own end.
const IDLE_PLAYS: u32 = 10;
/// The planner's budget, in moves' budgets, and its limit.
const PLANNED_MOVES: u32 = 100;
const MOST_PLANNED_STEPS: u32 = 200_000;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Trial {
    pub description: String,
    /// Each with the seed of its first play.
    pub levels: Vec<(String, u32)>,
    pub plays: u32,
    pub steps: u32,
}

/// A player's means.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct PlayerMeans {
    pub score: f64,
    pub wins: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Verdict {
    pub strong: PlayerMeans,
    pub weak: PlayerMeans,
    pub idle: PlayerMeans,
    /// The shortest win that was found.
    pub proof: Option<InputLog>,
    /// Whether a play was stopped at one of the engine's limits.
    pub overrun: bool,
}

impl Verdict {
    /// 2 if the strong player wins, 1 if only another does; 0 if nobody does, or doing nothing does.
    pub fn grade(&self) -> u8 {
        let is_earned = self.proof.is_some() && self.idle.wins == 0.0;
        if is_earned { 1 + u8::from(self.strong.wins > 0.0) } else { 0 }
    }
}

struct Testing {
    world: World,
    plays: Vec<(Agent, Play, bool)>,
    verdict: Option<Verdict>,
}

/// A piece of a trial that one thread does.
enum Work<'a> {
    Play(&'a World, &'a mut (Agent, Play, bool)),
    Judge(&'a mut Testing),
}

/// A trial under way.
pub struct TrialJob {
    levels: Vec<Testing>,
    steps: u32,
}

impl TrialJob {
    pub fn new(
        &Trial { ref description, ref levels, plays, steps }: &Trial,
    ) -> Result<Self, ParseError> {
        check_budget(plays, steps)?;
        let game = Description::parse(description)?;
        let testing = |(level, seed): &(String, u32)| {
            let world = World::new(&game, &Layout::parse(level, &game)?)?;
            let entrants =
                [(Agent::Strong, plays), (Agent::Weak, plays), (Agent::Idle, IDLE_PLAYS)];
            let rounds = entrants
                .into_iter()
                .flat_map(|(agent, count)| (0..count).map(move |round| (agent, round)));
            let play = |(agent, round)| {
                (agent, Play::new(&world, agent, steps, seed.wrapping_add(round)), false)
            };
            Ok(Testing { plays: rounds.map(play).collect(), world, verdict: None })
        };
        Ok(Self { levels: levels.iter().map(testing).collect::<Result<_, ParseError>>()?, steps })
    }

    /// Each level's verdict, if it is in. A level that is given one is not played.
    pub fn verdicts(&mut self) -> impl Iterator<Item = &mut Option<Verdict>> {
        self.levels.iter_mut().map(|level| &mut level.verdict)
    }
}

impl Testing {
    /// What can be done next: its unfinished plays, or else its verdict.
    fn work(&mut self) -> Vec<Work<'_>> {
        if self.verdict.is_some() {
            return Vec::new();
        }
        if self.plays.iter().all(|&(.., is_done)| is_done) {
            return vec![Work::Judge(self)];
        }
        let unfinished = self.plays.iter_mut().filter(|(.., is_done)| !is_done);
        unfinished.map(|play| Work::Play(&self.world, play)).collect()
    }

    fn judged(&self, steps: u32) -> Verdict {
        let plays = || self.plays.iter().map(|(_, play, _)| play);
        let form = |wanted: Agent| {
            let own = || {
                self.plays.iter().filter(|(agent, ..)| *agent == wanted).map(|(_, play, _)| play)
            };
            let mean = |of: fn(&Play) -> f64| own().map(of).sum::<f64>() / own().count() as f64;
            PlayerMeans {
                score: mean(|play| play.state.score as f64),
                wins: mean(|play| play.is_won().into()),
            }
        };
        let overrun = plays().any(|play| play.state.ending == Some(Ending::Overrun));
        let wins = plays().filter(|play| play.is_won());
        let wins = wins.map(|play| InputLog { seed: play.seed, actions: play.actions.clone() });
        // The players dawdle, so even where they win, the planner's way is often far shorter.
        let planned = plays().next().filter(|_| !overrun).and_then(|&Play { seed, .. }| {
            let steps = (PLANNED_MOVES * steps).min(MOST_PLANNED_STEPS);
            Some(InputLog { seed, actions: plan(&self.world, seed, steps)? })
        });
        Verdict {
            strong: form(Agent::Strong),
            weak: form(Agent::Weak),
            idle: form(Agent::Idle),
            proof: wins.chain(planned).min_by_key(|input_log| input_log.actions.len()),
            overrun,
        }
    }
}

impl Job for TrialJob {
    /// Each level's verdict.
    type Output = Vec<Verdict>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<Verdict>> {
        let steps = self.steps;
        loop {
            // Threads take the work in order. Few plays are then under way at once, and each of
            // those holds a search tree.
            // The first piece is started however late it is, so that every slice gets somewhere.
            let work = self.levels.iter_mut().flat_map(Testing::work).enumerate();
            work.take_while(|&(place, _)| place == 0 || keep_going()).par_bridge().for_each(
                |(_, work)| match work {
                    Work::Play(world, (agent, play, is_done)) => {
                        let most_ticks = if *agent == Agent::Idle { i32::MAX } else { TRIAL_TICKS };
                        *is_done = play.advance(world, most_ticks, keep_going);
                    }
                    Work::Judge(level) => level.verdict = Some(level.judged(steps)),
                },
            );
            let verdicts: Option<_> =
                self.levels.iter().map(|level| level.verdict.clone()).collect();
            if verdicts.is_some() || !keep_going() {
                return verdicts;
            }
        }
    }

    fn done(&self) -> f64 {
        let plays = || {
            self.levels.iter().flat_map(|level| {
                let timed = level.plays.iter().filter(|(agent, ..)| *agent != Agent::Idle);
                timed.map(|&(.., is_done)| is_done || level.verdict.is_some())
            })
        };
        plays().filter(|&is_done| is_done).count() as f64 / plays().count().max(1) as f64
    }
}
