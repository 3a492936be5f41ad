use std::sync::Arc;

use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use serde_json::json;

use super::inference::Inference;
use super::network::Widths;
use super::observation::MAX_FEATURE;
use super::player::sample;
use super::*;
use crate::game::{Job, Playback};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::computer::{Computer, LoadedComputer};
use crate::games::sol::input::Input;
use crate::games::sol::measure::Engine;
use crate::games::sol::plain::{self, Fight, LearnedPlayer};
use crate::games::sol::profile::Profile;
use crate::games::sol::replay::{Match, MatchPlayback, MatchReplay};
use crate::games::sol::series::{Series, Side};
use crate::games::sol::stage::Arena;
use crate::games::sol::stage::tests::any_stage;
use crate::games::sol::tactics::{Heuristic, REACTION_TICKS};
use crate::games::sol::testing::any_character;
use crate::math::Vec2;
use crate::search::Random;
use crate::share::Link;
use crate::testing::cases;

const SMALL: Widths =
    Widths { features: Features::Classic, character: 8, ability: 8, first: 16, second: 8 };

/// The file of an untrained network, whose weights are at most `size`.
pub fn random_file(seed: u64, size: f32) -> Vec<u8> {
    random_file_of(SMALL.features, seed, size)
}

pub fn random_file_of(features: Features, seed: u64, size: f32) -> Vec<u8> {
    let widths = Widths { features, ..SMALL };
    let mut random = Random::seed_from_u64(seed);
    let mut draw = |count| (0..count).map(|_| random.random_range(-size..size)).collect();
    let layers =
        widths.layers().map(|(_, inputs, outputs)| (draw(inputs * outputs), draw(outputs)));
    Network::file_of(widths, &layers).unwrap()
}

fn best() -> Arc<Network> {
    shipped::network(shipped::FIRST.id).unwrap()
}

fn refusal(file: &[u8]) -> String {
    Network::from_file(file).unwrap_err().to_string()
}

/// The first player's share of the points in mirror matches of the designed four.
fn points(players: [&str; 2], repeats: u32) -> f64 {
    let of_character = |character: &Character| {
        let side = |name| Side {
            character: character.clone(),
            player: LoadedComputer::named(name).unwrap(),
        };
        Series::new(&players.map(side), &Arena::published(), repeats, 1, Engine::fastest())
            .finish()
            .points
    };
    designed().iter().map(of_character).sum::<f64>() / 4.0
}

#[test]
fn each_shipped_file_is_the_one_that_its_name_stands_for() {
    for each in shipped::ALL {
        assert_eq!(Network::from_file(shipped::file(each.id).unwrap()).unwrap().id(), each.id);
    }
    assert_ne!(shipped::FIRST.id, shipped::SECOND.id);
}

#[test]
fn a_bad_file_is_refused_with_its_cause() {
    let file = random_file(1, 1.0);
    let changed = |at: usize, byte: u8| [&file[..at], &[byte], &file[at + 1..]].concat();
    assert!(refusal(b"").contains("empty"));
    assert!(refusal(b"{\"version\": 1}").contains("not a file of weights"));
    assert!((1..file.len()).all(|length| refusal(&file[..length]).contains("cut short")));
    assert!(refusal(&[&file[..], &[0]].concat()).contains("goes on past"));
    assert!(refusal(&vec![0; MAX_WEIGHTS_BYTES + 1]).contains("1 MB"));
    assert!(refusal(&changed(8, 3)).contains("has version 3"));
    assert!(refusal(&changed(10, 9)).contains("multiple of 8"));
    assert!(refusal(&changed(100, !file[100])).contains("checksum"));
}

#[test]
fn a_file_gives_back_the_layers_that_it_was_made_of() {
    for features in [Features::Classic, Features::All] {
        let file = random_file_of(features, 1, 7.9);
        let network = Network::from_file(&file).unwrap();
        assert_eq!(Network::file_of(network.widths(), &network.float_layers()), Ok(file));
    }
}

#[test]
fn a_weight_that_a_file_cannot_hold_is_refused_by_its_layer() {
    for weight in [8.5, f32::NAN] {
        let layer = |(_, inputs, outputs)| (vec![weight; inputs * outputs], vec![0.0; outputs]);
        let error = Network::file_of(SMALL, &SMALL.layers().map(layer)).unwrap_err();
        assert!(error.to_string().starts_with("stats: "), "{error}");
    }
}

#[test]
fn options_are_drawn_as_often_as_their_scores_say() {
    const DRAWS: usize = 10_000;
    let logits = [0.0, 1.0_f32, -1e6, 0.5];
    let mut shares = [0.0; 4];
    for draw in 0..DRAWS {
        shares[sample(&logits, (draw as f32 + 0.5) / DRAWS as f32) as usize] += 1.0 / DRAWS as f32;
    }
    let total: f32 = logits.iter().map(|logit| logit.exp()).sum();
    assert!((0..4).all(|at| (shares[at] - logits[at].exp() / total).abs() < 0.005), "{shares:?}");
    assert_eq!(shares[2], 0.0);
}

#[test]
fn nothing_that_it_sees_changes_what_it_does_for_a_reaction_time() {
    let calm = Fight::new([&designed()[2]; 2]);
    let mut alarming = calm.clone();
    alarming.fighters[1].position = Vec2::new(260.0, 400.0);
    for change in 20..20 + TICKS_PER_DECISION {
        let [mut one, mut other] =
            [(); 2].map(|()| LearnedPlayer::new(best(), Skill::Full, 0, &calm, 1));
        let differs = |&tick: &usize| {
            let at = |fight: &Fight| Fight { tick: tick as i32, ..fight.clone() };
            one.act(&at(&calm)) != other.act(&at(if tick < change { &calm } else { &alarming }))
        };
        let delay = (0..100).find(differs).unwrap() - change;
        assert!((REACTION_TICKS..REACTION_TICKS + TICKS_PER_DECISION).contains(&delay), "{delay}");
    }
}

#[test]
fn its_aim_has_the_stated_error() {
    let fight = Fight::new([&designed()[0]; 2]);
    let mut controller = Controller::new(0.0_f32, 0, Features::All, 0, 15.0);
    controller.load(0, 1);
    controller.observe(&fight);
    let error = |_| {
        controller.choose([0.0, 2.0, 0.0, 0.0]);
        (controller.due(0).aim.y - 450.0).powi(2)
    };
    let spread = ((0..10_000).map(error).sum::<f32>() / 10_000.0).sqrt();
    assert!((spread - 15.0).abs() < 0.5, "{spread}");
}

#[test]
fn an_ability_is_castable_just_when_pressing_it_casts_it() {
    let mut random = Random::seed_from_u64(1);
    for (character, delay) in designed().iter().zip([0, 12, 16, 27]) {
        let mut fight = Fight::new([character; 2]);
        let mut controller = Controller::new(0.0_f32, 0, Features::All, delay, 0.0);
        controller.load(0, 1);
        let (mut expected, mut started) = (Vec::new(), Vec::new());
        for decision in 0..2000 {
            controller.observe(&fight);
            // The last decisions cast nothing, so that every cast has time to start.
            let button = if decision < 1990 { random.random_range(0..4) } else { 0 };
            if button > 0 && controller.observation.abilities[button - 1][0] > 0.0 {
                expected.push((decision, button - 1));
            }
            controller.choose([0.0, button as f32, 0.0, 0.0]);
            for phase in 0..TICKS_PER_DECISION {
                let input = Input { aim: Vec2::ZERO, ..controller.due(phase).into() };
                fight.step(&[input, Input::default()]);
                if let Some(cast) = fight.fighters[0].cast.filter(|cast| cast.age == 0) {
                    let pressed = fight.tick as usize - 1 - delay;
                    started.push((pressed / TICKS_PER_DECISION, cast.slot));
                }
            }
        }
        assert!(started.len() > 100);
        assert_eq!(expected.iter().zip(&started).find(|(a, b)| a != b), None, "{}", character.name);
        assert_eq!(expected.len(), started.len());
    }
}

#[test]
fn the_order_of_abilities_means_nothing_to_the_network() {
    let [frank, foe, ..] = designed();
    let mut turned = frank.clone();
    turned.abilities.rotate_left(1);
    let logits = |me: &Character| {
        let mut controller = Controller::new(0.0_f32, 0, Features::All, REACTION_TICKS, 0.0);
        controller.observe(&Fight::new([me, foe]));
        let mut inference = Inference::new(0, best());
        inference.load(0, &describe(me, foe));
        inference.evaluate(&controller.observation)
    };
    let (mut first, second) = (logits(frank), logits(&turned));
    assert_ne!(first.casts, second.casts);
    first.casts.rotate_left(1);
    assert_eq!((first.direction, first.casts), (second.direction, second.casts));
}

#[test]
fn a_watched_match_is_the_measured_one_and_its_replay_names_the_weights() {
    let characters = [designed()[1].clone(), designed()[2].clone()];
    let record = plain::simulate(characters.each_ref(), &Profile::Learned1.in_both_seats(), 3);
    let mut game = Match::new(characters, [Some(Computer::LEARNED); 2], 3).unwrap();
    (0..record.ticks + 10).for_each(|_| game.step(Default::default()));
    assert_eq!((game.scene().tick, game.scene().winner == Some(0)), (record.ticks, record.won));
    let replay = MatchReplay::from_link(&game.replay_code()).unwrap();
    assert_eq!(replay.computers.map(|each| each.unwrap().name()), ["learned-1"; 2]);
    assert_eq!(json!(MatchPlayback::new(replay).unwrap().seek(u32::MAX)), json!(game.scene()));
}

#[test]
fn a_replay_of_somebodys_own_weights_plays_without_them() {
    let own = LoadedComputer::from_weights(&random_file(1, 0.5)).unwrap();
    let name = own.computer.name();
    assert!(LoadedComputer::new(own.computer).is_err());
    let characters = [designed()[0].clone(), designed()[3].clone()];
    let mut game = Match::between(Arena::published(), characters, [None, Some(own)], 1).unwrap();
    (0..600).for_each(|_| game.step(Default::default()));
    let replay = MatchReplay::from_link(&game.replay_code()).unwrap();
    assert_eq!(replay.computers[1].unwrap().name(), name);
    assert_eq!(json!(MatchPlayback::new(replay).unwrap().seek(u32::MAX)), json!(game.scene()));
}

#[test]
fn both_networks_beat_the_classic_player() {
    for network in ["learned-1", "learned-2"] {
        assert!(points([network, "classic"], 50) >= 0.93, "{network}");
    }
}

#[test]
fn each_rung_of_the_ladder_beats_the_one_below() {
    for pair in ["novice", "amateur", "skilled", "expert", "learned"].windows(2) {
        let share = points([pair[1], pair[0]], 100);
        assert!(share > 0.6, "{pair:?}: {share}");
    }
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn every_feature_is_finite_and_within_its_limit(
        characters in [any_character(), any_character()],
        stage in any_stage(),
        seed: u64,
    ) {
        let names = Features::All.names();
        prop_assert_eq!(names.len(), Features::All.flat_size());
        let mut fight = Fight::on(Arena::new(stage), characters.each_ref());
        let mut foe = plain::Player::new(Heuristic::Described, 1, &fight, seed);
        let mut random = Random::seed_from_u64(seed);
        let mut controller = Controller::new(0.0_f32, 0, Features::All, REACTION_TICKS, 15.0);
        controller.load(0, seed);
        let description = describe(&characters[0], &characters[1]);
        while fight.winner.is_none() && fight.tick < 1800 {
            controller.observe(&fight);
            let flat = Features::All.flatten(&controller.observation, &description);
            for (feature, name) in flat.into_iter().zip(&names) {
                prop_assert!(feature.abs() <= MAX_FEATURE, "{} is {}", name, feature);
            }
            controller.choose(action::OPTIONS.map(|count| random.random_range(0..count) as f32));
            for phase in 0..TICKS_PER_DECISION {
                fight.step(&[controller.due(phase).into(), foe.act(&fight)]);
            }
        }
    }

    #[test]
    fn a_changed_file_is_refused(at: prop::sample::Index, flipped in 1..=u8::MAX) {
        let mut file = random_file(1, 1.0);
        let at = at.index(file.len());
        file[at] ^= flipped;
        prop_assert!(Network::from_file(&file).is_err());
    }
}
