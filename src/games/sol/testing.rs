//! Characters, recorded matches and jobs for Sol's tests.

use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use serde::Deserialize;

use super::atlas::{Archive, AtlasConfig, AtlasRun, AtlasSettings, weigh_abilities};
use super::audit::Audit;
use super::balanced::{Assessor, BalancedConfig, BalancedRun, BalancedSettings, Moves};
use super::character::genes::Part;
use super::character::{Ability, Character, Kind, Modifiers, designed};
use super::computer::{Computer, LoadedComputer};
use super::evolve::{NoveltyRun, NoveltySettings, balance, random_character};
use super::input::{Input, NO_NOISE};
use super::live::Scene;
use super::measure::{Analyser, Engine};
use super::replay::{Controls, Match, MatchReplay};
use super::series::{Series, Side};
use super::stage::{Arena, stages};
use crate::game::{BoxedJob, boxed};
use crate::math::Vec2;
use crate::search::Random;
use crate::testing::reference_files;

/// A designed character, or a random one with none to most of its genes out at the game's limits.
pub fn any_classic_character() -> impl Strategy<Value = Character> {
    prop_oneof![1 => prop::sample::select(&designed()[..]), 5 => stretched(random_character)]
}

/// The same, and most have other kinds of ability too.
pub fn any_character() -> impl Strategy<Value = Character> {
    let extended =
        |random: &mut _| BalancedSettings::default_bounds(Moves::All).random_character(random);
    prop_oneof![1 => any_classic_character(), 2 => stretched(extended)]
}

fn stretched(make: fn(&mut Random) -> Character) -> impl Strategy<Value = Character> {
    let shares = prop::sample::select(&[0.0, 0.0, 0.1, 0.3, 0.9][..]);
    (any::<u64>(), shares).prop_map(move |(seed, share)| {
        let mut random = Random::seed_from_u64(seed);
        let mut character = make(&mut random);
        let is_classic = character.is_classic();
        stretch(&mut character, |_| true, share, &mut random);
        for ability in &mut character.abilities {
            stretch(ability, |_| true, share, &mut random);
            let keys = if is_classic { &[] } else { Modifiers::keys(ability.kind) };
            stretch(&mut ability.modifiers, |key| keys.contains(&key), share, &mut random);
        }
        character
    })
}

fn stretch<P: Part>(part: &mut P, has: impl Fn(&str) -> bool, share: f64, random: &mut Random) {
    for gene in P::GENES.iter().filter(|gene| has(gene.key)) {
        if random.random_bool(share) {
            let (min, max) = part.limits(gene).into_inner();
            let choices = [min, min, max, random.random_range(min..=max)];
            (gene.set)(part, choices[random.random_range(0..4)]);
        }
    }
}

/// A character whose three projectiles last as long, and come as often, as the game allows.
pub fn rapid_fire() -> Character {
    let ability = Ability {
        name: "Mote".into(),
        kind: Kind::Projectile,
        radius: 1.0,
        distance_from_char: 40.0,
        speed: 20.0,
        active_time: 1800,
        damage: 1.0,
        ..Ability::default()
    };
    let abilities = [ability.clone(), ability.clone(), ability];
    Character { abilities, ..designed()[0].clone() }
}

/// What a trace says of a fighter after a tick.
#[derive(Debug, Deserialize)]
pub struct Observed {
    pub pos: [f32; 2],
    pub vel: [f32; 2],
    pub damage: f32,
    pub stocks: i32,
    pub hitboxes: usize,
}

/// Either version of the rules, as a trace drives it.
pub trait Traced {
    /// Plays a tick, and returns the winner if that was the last.
    fn step(&mut self, inputs: [Input; 2]) -> Option<usize>;
    fn observe(&self, seat: usize) -> Observed;
    fn place(&mut self, seat: usize, position: Vec2, velocity: Vec2);
}

/// Replays the matches recorded from the original program. Rounding errors would grow over a
/// match, so positions and velocities are set to the recorded ones after each comparison.
pub fn replay_traces<T: Traced>(start: impl Fn([&Character; 2]) -> T) {
    #[derive(Deserialize)]
    struct Trace {
        characters: [Character; 2],
        winner: Option<usize>,
        ticks: Vec<Tick>,
    }
    #[derive(Deserialize)]
    struct Tick {
        inputs: [Pressed; 2],
        after: [Observed; 2],
        ended: bool,
    }
    #[derive(Deserialize)]
    struct Pressed {
        r#move: [f32; 2],
        abilities: [bool; 3],
        aim: [f32; 2],
    }
    const TOLERANCE: f32 = 0.02;
    let vec2 = |[x, y]: [f32; 2]| Vec2::new(x, y);
    let floats = |o: &Observed| [o.pos[0], o.pos[1], o.vel[0], o.vel[1], o.damage];

    let files = reference_files("sol/traces");
    assert_eq!(files.len(), 10);
    for file in files {
        let trace: Trace = serde_json::from_slice(&std::fs::read(&file).unwrap()).unwrap();
        assert_eq!(trace.ticks.last().unwrap().ended, trace.winner.is_some());
        let mut fight = start(trace.characters.each_ref());
        for (number, tick) in trace.ticks.iter().enumerate() {
            let winner = fight.step(tick.inputs.each_ref().map(|pressed| Input {
                keys: vec2(pressed.r#move),
                buttons: pressed.abilities,
                aim: vec2(pressed.aim),
                aim_noise: NO_NOISE,
            }));
            assert_eq!(winner, trace.winner.filter(|_| tick.ended), "{file:?}, tick {number}");
            for (seat, recorded) in tick.after.iter().enumerate() {
                let ours = fight.observe(seat);
                let mut pairs = floats(&ours).into_iter().zip(floats(recorded));
                let close = pairs.all(|(a, b)| (a - b).abs() <= TOLERANCE);
                assert!(
                    close && (ours.stocks, ours.hitboxes) == (recorded.stocks, recorded.hitboxes),
                    "{file:?}, tick {number}, seat {seat}: {ours:?} for {recorded:?}"
                );
                fight.place(seat, vec2(recorded.pos), vec2(recorded.vel));
            }
        }
    }
}

/// Plays ten seconds against a study's default opponent.
pub fn play_at_random(character: Character, random: &mut Random) -> (MatchReplay, Scene) {
    let (characters, computers) =
        ([character, designed()[1].clone()], [None, Some(Computer::Beginner)]);
    let mut live = Match::new(characters, computers, random.random()).unwrap();
    for _ in 0..600 {
        let [keys, aim] = [1.0, 1600.0]
            .map(|max| Vec2::new(random.random_range(-max..max), random.random_range(-max..max)));
        live.step([Controls { keys, buttons: random.random(), aim }; 2]);
    }
    (live.replay(), live.scene())
}

/// A small instance of each of Sol's jobs.
pub fn jobs() -> Vec<BoxedJob> {
    let (engine, frank) = (Engine::fastest(), || designed()[0].clone());
    let novelty =
        NoveltySettings { population: 6, generations: 3, repeats: 2, ..NoveltySettings::DEFAULT };
    let side = |name| Side { character: frank(), player: LoadedComputer::named(name).unwrap() };
    vec![
        boxed(Series::new(&["learned", "classic"].map(side), &Arena::published(), 41, 1, engine)),
        boxed(Series::new(
            &["sharp", "novice"].map(side),
            &Arena::new(stages()[2].clone()),
            5,
            1,
            engine,
        )),
        boxed(AtlasRun::new(AtlasConfig::new(1000, 1), Archive::default(), engine)),
        boxed(BalancedRun::new(
            BalancedConfig::new(Moves::All, 300, 1),
            Default::default(),
            engine,
        )),
        boxed(Assessor::new(&[frank()], &BalancedSettings::new(Moves::Classic), 1, 1, engine)),
        boxed(super::balanced::Brood::new(
            vec![super::balanced::starters(true)[..1].into()],
            1,
            engine,
        )),
        boxed(NoveltyRun::new(novelty, 1, engine).unwrap()),
        boxed(Analyser::new(frank(), 10, engine)),
        boxed(balance(designed()[2].clone(), Vec::new(), 1, engine)),
        boxed(weigh_abilities(frank(), AtlasSettings::default(), 1, engine)),
        boxed(Audit::new(&frank(), &designed()[..1], 1, 1, engine.threads)),
    ]
}
