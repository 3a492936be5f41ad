use ggrs::{Config, GgrsRequest, PredictRepeatLast, SessionBuilder};
use proptest::prelude::*;
use rand::{RngExt, SeedableRng};

use super::playtest::{play_duel, random_setup};
use super::{Duel, DuelRecord};
use crate::duel::Simulation;
use crate::duel::network::Conditions;
use crate::game::input_log::Press;
use crate::game::{Playback, Referee};
use crate::games::sol::replay::{MatchPlayback, MatchReplay};
use crate::search::Random;
use crate::share::Link;
use crate::testing::cases;

fn any_press(random: &mut Random) -> Press {
    Press { held: random.random(), aim: [0, 1].map(|_| random.random_range(-50..900)) }
}

#[test]
fn at_130_ms_with_faults_both_ends_and_the_replay_agree_and_hardly_a_frame_stalls() {
    let conditions =
        Conditions { round_trip_milliseconds: 130, jitter_milliseconds: 20, fault_share: 0.05 };
    let (mut frames, mut stalls, mut corrected) = (0, 0, 0);
    for seed in 0..30 {
        let duel = play_duel(conditions, 2, seed);
        assert!(duel.ends_agree && duel.replay_agrees, "seed {seed}");
        for end in duel.ends {
            (frames, stalls, corrected) =
                (frames + end.frames, stalls + end.stalls, corrected + end.corrected_frames);
        }
    }
    assert!(100 * stalls < frames && corrected > frames, "{stalls}, {corrected} of {frames}");
}

#[test]
fn on_a_terrible_network_it_stalls_and_still_agrees() {
    let conditions =
        Conditions { round_trip_milliseconds: 600, jitter_milliseconds: 200, fault_share: 0.4 };
    for seed in 0..4 {
        let duel = play_duel(conditions, 2, seed);
        assert!(duel.ends_agree && duel.replay_agrees && duel.ends[0].stalls > 0, "seed {seed}");
    }
}

proptest! {
    #![proptest_config(cases(16))]

    #[test]
    fn a_duel_that_is_rolled_back_in_every_frame_stays_the_same(seed: u64) {
        struct Types;
        impl Config for Types {
            type Input = Press;
            type InputPredictor = PredictRepeatLast;
            type State = Duel;
            type Address = ();
        }
        let random = &mut Random::seed_from_u64(seed);
        let mut duel = Duel::new(&random_setup(random));
        let mut session = SessionBuilder::<Types>::new().with_check_distance(7).start_synctest_session().unwrap();
        for _ in 0..600 {
            (0..2).for_each(|seat| session.add_local_input(seat, any_press(random)).unwrap());
            for request in session.advance_frame().unwrap() {
                match request {
                    GgrsRequest::SaveGameState { cell, frame } => cell.save(frame, Some(duel.clone()), Some(duel.checksum().into())),
                    GgrsRequest::LoadGameState { cell, .. } => duel = cell.load().unwrap(),
                    GgrsRequest::AdvanceFrame { inputs } => duel.step([inputs[0].0, inputs[1].0]),
                }
            }
        }
    }
}

#[test]
fn a_duel_in_which_nobody_moves_ends_at_its_time_limit_and_so_does_its_replay() {
    let setup = random_setup(&mut Random::seed_from_u64(1));
    let record = DuelRecord::after(setup, vec![Default::default(); 30_000]);
    let mut playback =
        MatchPlayback::new(MatchReplay::from_link(&record.replay_code()).unwrap()).unwrap();
    let scene = playback.seek(u32::MAX);
    assert_eq!((scene.tick, Some(scene.winner)), (8 * 60 * 60, record.ending()));
}
