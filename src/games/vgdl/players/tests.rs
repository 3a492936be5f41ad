use super::{Agent, PLAYTEST_TICKS, Play, plan};
use crate::games::vgdl::testing::{preset, world};
use crate::games::vgdl::{World, presets};

fn played(world: &World, agent: Agent, seed: u32) -> Play {
    let mut play = Play::new(world, agent, 400, seed);
    play.advance(world, PLAYTEST_TICKS, &|| true);
    assert!(play.is_done);
    play
}

#[test]
fn the_strong_player_wins_more_than_the_weak_and_that_more_than_chance() {
    let worlds: Vec<World> = presets().iter().map(|level| level.world().unwrap()).collect();
    let wins = |agent| {
        let plays = worlds.iter().cycle().zip(0..60);
        plays.filter(|&(world, seed)| played(world, agent, seed).is_won()).count()
    };
    let counts = [Agent::Strong, Agent::Weak, Agent::Random, Agent::Idle].map(wins);
    assert!(counts.is_sorted_by(|a, b| a > b), "{counts:?}");
}

#[test]
fn a_play_is_its_seed_and_actions_however_often_it_is_paused() {
    let world = preset("Fireflies").world().unwrap();
    for agent in [Agent::Strong, Agent::Weak] {
        let (whole, mut paused) = (played(&world, agent, 3), Play::new(&world, agent, 400, 3));
        let calls = std::sync::atomic::AtomicU32::new(0);
        let now_and_then =
            || calls.fetch_add(1, std::sync::atomic::Ordering::Relaxed).is_multiple_of(2);
        while !paused.is_done {
            paused.advance(&world, PLAYTEST_TICKS, &now_and_then);
        }
        assert_eq!(paused.inputs, whole.inputs);
        assert_eq!(whole.inputs.played(&world).unwrap(), whole.state);
    }
}

#[test]
fn every_presets_level_can_be_won_and_not_by_doing_nothing() {
    for level in presets() {
        let world = level.world().unwrap();
        let by_strong = (0..10).map(|seed| played(&world, Agent::Strong, seed)).find(Play::is_won);
        assert!(by_strong.is_some() || plan(&world, 1, 200_000).is_some(), "{}", level.name);
        assert!((0..10).all(|seed| !played(&world, Agent::Idle, seed).is_won()), "{}", level.name);
    }
}

#[test]
fn the_planner_finds_no_win_where_a_block_is_cornered() {
    let plan = |level| plan(&world(&preset("Quench").description, level), 1, 10_000);
    assert_eq!([plan("wwwww/wAi~w/wwwww"), plan("wwwww/wiA~w/wwwww")], [Some("R".into()), None]);
}
