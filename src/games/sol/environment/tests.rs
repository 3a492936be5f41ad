use proptest::prelude::*;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::game::Playback;
use crate::games::sol::character::{Character, designed};
use crate::games::sol::computer::LoadedComputer;
use crate::games::sol::lanes::Width;
use crate::games::sol::learned::Features;
use crate::games::sol::learned::action::OPTIONS;
use crate::games::sol::replay::MatchPlayback;
use crate::games::sol::stage::tests::any_stage;
use crate::games::sol::stage::{Arena, Stage};
use crate::games::sol::testing::{any_character, any_classic_character};
use crate::search::Random;
use crate::testing::cases;

const REWARDS: Rewards = Rewards { win: 5.0, fall: 1.0, damage_dealt: 0.002, damage_taken: 0.001 };

fn occupant(name: &str) -> Occupant {
    match name {
        "agent" => Occupant::Agent,
        "idle" => Occupant::Idle,
        _ => Occupant::Computer(LoadedComputer::named(name).unwrap()),
    }
}

fn settings(names: [&str; 2], delay: i64, max_ticks: i64) -> Settings {
    Settings::new(names.map(occupant), delay, 15.0, REWARDS, max_ticks).unwrap()
}

fn franks() -> [Character; 2] {
    [designed()[0].clone(), designed()[0].clone()]
}

/// A vector environment with the buffers that it writes to.
struct Driven {
    environment: VectorEnvironment,
    observations: Vec<f32>,
    rewards: Vec<f32>,
    /// Terminated, truncated and won.
    flags: [Vec<bool>; 3],
}

impl Driven {
    fn new(environment: VectorEnvironment) -> Self {
        let rows = environment.rows();
        let flags = [(); 3].map(|()| vec![false; rows]);
        let observations = vec![0.0; rows * environment.columns()];
        Self { environment, observations, rewards: vec![0.0; rows], flags }
    }

    fn with<T>(&mut self, call: impl FnOnce(&mut VectorEnvironment, &mut Buffers) -> T) -> T {
        let Self { environment, observations, rewards, flags: [terminated, truncated, won] } = self;
        call(environment, &mut Buffers { observations, rewards, terminated, truncated, won })
    }
}

#[test]
fn walking_into_the_fire_costs_three_falls_and_the_match() {
    let mut episode = Episode::new(settings(["agent", "idle"], 12, 10_000), franks(), 1).unwrap();
    let mut total = 0.0;
    while episode.winner().is_none() {
        total += episode.step(&[[3, 0, 0, 0]]).unwrap()[0];
    }
    assert_eq!((total, episode.winner(), episode.is_truncated()), (-8.0, Some(1), false));
    let error = episode.step(&[[0; 4]]).unwrap_err().to_string();
    assert!(error.contains("has ended"), "{error}");
}

#[test]
fn an_action_takes_effect_after_the_delay() {
    for delay in [0, 5, 12, 25] {
        let mut episode =
            Episode::new(settings(["agent", "idle"], delay, 600), franks(), 1).unwrap();
        // The fifth step is the one that starts at tick 12.
        for step in 0..12 {
            episode.step(&[[i64::from(step >= 4), 0, 0, 0]]).unwrap();
        }
        let mut playback = MatchPlayback::new(episode.game.replay()).unwrap();
        let has_moved = |&tick: &u32| playback.seek(tick + 1).fighters[0].position.x > 200.0;
        assert_eq!((0..60).find(has_moved), Some(12 + delay as u32));
    }
}

#[test]
fn a_refused_action_moves_no_match() {
    let environment = VectorEnvironment::new(
        settings(["agent", "classic"], 12, 600),
        vec![franks()],
        3,
        Width::widest(),
    );
    let mut driven = Driven::new(environment.unwrap());
    driven.with(|environment, buffers| environment.reset(Some(1), buffers)).unwrap();
    let before = driven.environment.episode(0).unwrap().game.replay_code();
    for _ in 0..5 {
        let actions = [[1; 4], [1; 4], [1, 4, 0, 0]];
        let error = driven.with(|environment, buffers| environment.step(&actions, buffers));
        assert!(error.unwrap_err().to_string().contains("the ability of action 2"));
    }
    assert_eq!(driven.environment.episode(0).unwrap().game.replay_code(), before);
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 16, ..cases(36) })]

    /// Each match of a vector environment is followed by a single episode, through its restarts.
    #[test]
    fn the_lanes_give_what_single_episodes_give(
        (stage, matchups) in prop_oneof![
            1 => (Just(Stage::published()), prop::collection::vec([any_classic_character(), any_classic_character()], 1..4)),
            2 => (any_stage(), prop::collection::vec([any_character(), any_character()], 1..4)),
        ],
        features in prop::sample::select(&[Features::Classic, Features::All][..]),
        names in prop::sample::select(vec![
            ["agent", "agent"], ["agent", "classic"], ["described", "agent"], ["idle", "agent"],
            ["agent", "learned"], ["novice", "agent"],
        ]),
        delay in prop::sample::select(vec![0, 7, 12, 12, 60]),
        width in prop::sample::select(Width::available()),
        matches in 1..20_usize,
        seed: u64,
    ) {
        let settings = Settings { arena: Arena::new(stage), features, ..settings(names, delay, 900) };
        let agents = settings.agents().count();
        let mut driven = Driven::new(VectorEnvironment::new(settings, matchups, matches, width).unwrap());
        driven.with(|environment, buffers| environment.reset(Some(seed), buffers)).unwrap();
        let start = |driven: &Driven, index: usize| driven.environment.episode(index * agents).unwrap();
        let mut episodes: Vec<_> = (0..matches).map(|index| start(&driven, index)).collect();
        let mut random = Random::seed_from_u64(seed);
        for _ in 0..200 {
            let draw = |_| OPTIONS.map(|count| random.random_range(0..count as i64));
            let actions: Vec<_> = (0..matches * agents).map(draw).collect();
            driven.with(|environment, buffers| environment.step(&actions, buffers)).unwrap();
            for (index, episode) in episodes.iter_mut().enumerate() {
                let rows = index * agents..(index + 1) * agents;
                let rewards = episode.step(&actions[rows.clone()]).unwrap_or_else(|_| {
                    *episode = start(&driven, index);
                    vec![0.0; agents]
                });
                prop_assert_eq!(&driven.rewards[rows.clone()], rewards);
                let ends = [episode.winner().is_some(), episode.is_truncated()];
                prop_assert_eq!([driven.flags[0][rows.start], driven.flags[1][rows.start]], ends);
                // After the last fall the lanes play the step out, and the plain rules stop.
                if episode.winner().is_none() {
                    let columns = rows.start * features.flat_size()..rows.end * features.flat_size();
                    prop_assert_eq!(&driven.observations[columns], episode.observations());
                }
            }
        }
    }
}
