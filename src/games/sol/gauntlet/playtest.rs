//! Simulated players play whole runs, to show how hard a run is and whether any choice is best.
//!
//! They use the second network, which has no part in preparing a round or in playing the foes.

use rand::RngExt;
use rayon::prelude::*;
use serde::Serialize;

use super::foe::{Foe, pool};
use super::log::{Gauntlet, Offer, Phase};
use super::rounds::{self, FIRST_BRED_ROUND, ROUNDS, has_plain_attack, random_for, stage};
use super::trial::Trial;
use crate::games::sol::computer::Computer;
use crate::games::sol::learned::{Skill, shipped};
use crate::games::sol::mutation::{Change, Mutation};
use crate::games::sol::replay::MatchReplay;
use crate::games::sol::rules::TICKS_PER_SECOND;
use crate::share::Link;

/// The fights in which a player who looks ahead tries each mutation against the next foe.
const TRIAL_FIGHTS: u64 = 4;
/// A player with a habit lets its other moves pass for so many seconds out of every ten.
const SECONDS_OF_HABIT: i32 = 7;
/// A foe is unbeatable or harmless if it seems so in so many fights in a row.
const MAX_TRIES: u64 = 20;
const LOADED: &str = "the weights come with the command";

/// A way to choose mutations.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Policy {
    Random,
    /// Takes the foe's move whenever it can.
    Steal,
    /// The mutation that comes with the most added power, and the one with the least.
    MostPower,
    LeastPower,
    /// Bigger, more and homing attacks.
    Flashy,
    /// Tries each against the next foe first, as no person can.
    LookAhead,
}

impl Policy {
    pub const ALL: [Self; 6] = [
        Self::Random,
        Self::Steal,
        Self::MostPower,
        Self::LeastPower,
        Self::Flashy,
        Self::LookAhead,
    ];

    fn choose(self, run: &Gauntlet, skill: Skill) -> u8 {
        use Change::{Giant, Heavy, Ricochet, Seek, Split};
        let mut random = random_for(run.salt, "policy", run.choices.len());
        let liking = |index: u8, Offer { mutation, power, .. }: Offer| match self {
            Self::Random => 0,
            Self::Steal => matches!(mutation, Mutation::Steal { .. }).into(),
            Self::MostPower => power.into(),
            Self::LeastPower => -i32::from(power),
            Self::Flashy => {
                matches!(mutation, Mutation::Change(Split | Seek | Ricochet | Giant | Heavy, _))
                    .into()
            }
            Self::LookAhead => {
                let mut trial = run.clone();
                trial.choose(index).expect("it is time to choose");
                let fight = trial.fight();
                let ends = (0..TRIAL_FIGHTS).map(|seed| ending(&fight, seed, skill, None));
                ends.map(|it| it.game.scene().fighters)
                    .map(|[me, foe]| me.stocks - foe.stocks)
                    .sum()
            }
        };
        let offers = (0..).zip(run.offers(run.wins(), &run.fighter()));
        let keyed = offers.map(|(index, it)| (liking(index, it), random.random::<u32>(), index));
        keyed.max().map_or(0, |(.., index)| index)
    }
}

/// Plays a fight from a person's seat. With a `habit`, the player seldom casts any other slot.
pub fn play(fight: &MatchReplay, skill: Skill, habit: Option<usize>) -> Trial {
    let network = shipped::network(shipped::SECOND_EXTENDED.id).expect(LOADED);
    let mut trial = Trial::new(fight, network, skill).expect(LOADED);
    while !trial.is_over() {
        let habit = habit.filter(|_| trial.game.fight().tick / 60 % 10 < SECONDS_OF_HABIT);
        trial.step(|controls| {
            if let Some(slot) = habit {
                controls.buttons = [0, 1, 2].map(|each| each == slot && controls.buttons[each]);
            }
        });
    }
    trial
}

/// How a fight ends with another seed.
fn ending(fight: &MatchReplay, seed: u64, skill: Skill, habit: Option<usize>) -> Trial {
    let mut fight = fight.clone();
    fight.seed = seed;
    play(&fight, skill, habit)
}

/// Whether the strongest player can beat the foe, and whether the foe can hit the weakest in a
/// fight that costs it a life.
fn is_beatable_and_harmful(fight: &MatchReplay) -> [bool; 2] {
    let tries = |skill| (0..MAX_TRIES).map(move |seed| ending(fight, seed, skill, None));
    [tries(Skill::Full).any(|it| it.is_won()), tries(Skill::Novice).any(|it| it.is_hurt())]
}

/// One fight of a simulated run.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PlayedFight {
    /// Counted from 1.
    pub round: usize,
    pub foe: String,
    pub won: bool,
    pub lives_lost: i32,
    pub seconds: f32,
    pub timed_out: bool,
    /// They are tried only for the foes that the strongest player meets.
    pub beatable: Option<bool>,
    pub harmful: Option<bool>,
    /// The code of its replay's link.
    pub replay: String,
}

/// A simulated run.
#[derive(Clone, Debug, Serialize)]
pub struct PlayedRun {
    pub skill: Skill,
    pub policy: Policy,
    pub wins: usize,
    pub fights: Vec<PlayedFight>,
    #[serde(skip)]
    pub run: Gauntlet,
}

/// Plays `run` until it is over, or has so many wins.
pub fn play_run(mut run: Gauntlet, skill: Skill, policy: Policy, max_wins: usize) -> PlayedRun {
    let mut fights = Vec::new();
    let step = "it is time for this step";
    run.choose((run.salt % 3) as u8).expect(step);
    while run.phase() != Phase::Over && run.wins() < max_wins {
        let fight = run.fight();
        let game = play(&fight, skill, None).game;
        let (scene, replay) = (game.scene(), game.replay());
        let won = scene.winner == Some(0);
        // The page prepares before it knows who wins. Here that would be time spent for nothing.
        while won && run.prepare_now().expect(LOADED) {}
        let is_new = run.fights.last().is_none_or(|last| last.won);
        let tried = (skill == Skill::Full && is_new).then(|| is_beatable_and_harmful(&fight));
        fights.push(PlayedFight {
            beatable: tried.map(|it| it[0]),
            harmful: tried.map(|it| it[1]),
            replay: replay.code(),
            round: run.wins() + 1,
            foe: fight.characters[1].name.clone(),
            won,
            lives_lost: fight.format.stocks[0] - scene.fighters[0].stocks,
            seconds: scene.tick as f32 / TICKS_PER_SECOND,
            timed_out: Some(scene.tick) == fight.format.time_limit,
        });
        run.record(&replay).expect(step);
        if run.phase() == Phase::Mutate {
            run.choose(policy.choose(&run, skill)).expect(step);
        }
    }
    PlayedRun { skill, policy, wins: run.wins(), fights, run }
}

fn new_run(seed: u64, number: usize) -> Gauntlet {
    let mut random = random_for(seed, "playtest", number);
    Gauntlet::new(random.random(), random.random())
}

/// The skills of the simulated players, from the weakest.
pub const SKILLS: [Skill; 3] = [Skill::Novice, Skill::Skilled, Skill::Full];

/// Plays so many runs at each skill. The ways of choosing take turns.
pub fn play_runs(runs: usize, seed: u64, on_run: impl Fn() + Sync) -> Vec<PlayedRun> {
    let play = |number: usize| {
        let (skill, policy) = (SKILLS[number / runs], Policy::ALL[number % Policy::ALL.len()]);
        let played = play_run(new_run(seed, number), skill, policy, ROUNDS);
        on_run();
        played
    };
    (0..SKILLS.len() * runs).into_par_iter().with_max_len(1).map(play).collect()
}

/// A player's share of wins against a foe, without its habit and with it.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct HabitTrial {
    pub against_bred: [f64; 2],
    pub against_seeded: [f64; 2],
}

/// Gives a player a habit in each of so many runs, and has it fight the foe that was bred to punish
/// that, and the one that this replaced. The player is the more skilled, so that it has wins to lose.
pub fn habit_trials(runs: usize, seed: u64, on_run: impl Fn() + Sync) -> Vec<HabitTrial> {
    const FIGHTS: u64 = 16;
    let measure = |number: usize| {
        let (round, slot) = (FIRST_BRED_ROUND, number % 3);
        let mut run = play_run(new_run(seed, number), Skill::Expert, Policy::Random, round - 1).run;
        run.habits.casts = [0, 1, 2].map(|each| if each == slot { 40 } else { 8 });
        let mut prepared = || run.prepare_now().expect(LOADED).then(|| run.clone());
        let (seeded, bred) = (prepared()?, prepared()?);
        let shares = |run: &Gauntlet| {
            let mut fight = run.fight();
            fight.characters[1] = run.foe(round).character(0);
            fight.computers[1] = Some(Computer::learned(shipped::FIRST.id, Skill::Skilled));
            fight.stage = stage(run.seed, round);
            [None, Some(slot)].map(|habit| {
                let ends = (0..FIGHTS).map(|seed| ending(&fight, seed, Skill::Expert, habit));
                ends.filter(|end| end.is_won()).count() as f64 / FIGHTS as f64
            })
        };
        on_run();
        Some(HabitTrial { against_bred: shares(&bred), against_seeded: shares(&seeded) })
    };
    (0..runs).into_par_iter().with_max_len(1).filter_map(measure).collect()
}

/// Finds a row of `FIRST_FOES`. The first network plays, so that the second can check the result.
pub fn find_first_foes(starter: usize) -> [u8; 3] {
    const FIGHTS: u64 = 40;
    const AIM: usize = 16;
    const NEAR_ENOUGH: usize = 3;
    let miss = |foe: u8| {
        let is_hurt = |&seed: &u64| {
            let fight = rounds::fight(0, 0, pool()[starter].clone(), &Foe::of(foe), seed);
            let network = shipped::network(shipped::FIRST_EXTENDED.id).expect(LOADED);
            let mut trial = Trial::new(&fight, network, Skill::Novice).expect(LOADED);
            while !trial.is_over() && !trial.is_hurt() {
                trial.step(|_| {});
            }
            trial.is_hurt()
        };
        (0..FIGHTS).filter(is_hurt).count().abs_diff(AIM).max(NEAR_ENOUGH)
    };
    // Each starter begins at another place, so that many foes get their turn.
    let others = (1..pool().len()).map(|offset| (starter + offset) % pool().len());
    let mut tried: Vec<(usize, u8)> = Vec::new();
    if has_plain_attack(&pool()[starter]) {
        for foe in others.filter(|&foe| has_plain_attack(&pool()[foe])) {
            tried.push((miss(foe as u8), foe as u8));
            if tried.iter().filter(|each| each.0 == NEAR_ENOUGH).count() == 3 {
                break;
            }
        }
    }
    tried.sort_unstable();
    [0, 1, 2].map(|place| tried.get(place).map_or(0, |each| each.1))
}
