use std::sync::Arc;

use fearless_simd::{Simd, dispatch};
use proptest::prelude::{Strategy as _, *};

use super::fight::Fight;
use super::vector::Lanes;
use super::*;
use crate::games::sol::character::{Ability, Character, designed};
use crate::games::sol::computer::LoadedComputer;
use crate::games::sol::input::{Input, NO_NOISE};
use crate::games::sol::learned::Features;
use crate::games::sol::learned::tests::random_file_of;
use crate::games::sol::measure::record::Record;
use crate::games::sol::plain;
use crate::games::sol::profile::{Profile, Strategy};
use crate::games::sol::stage::Arena;
use crate::games::sol::stage::tests::any_stage;
use crate::games::sol::testing::{
    Observed, Traced, any_character, any_classic_character, rapid_fire, replay_traces,
};
use crate::math::Vec2;
use crate::testing::cases;

const PROFILES: [Profile; 3] = [Profile::Classic, Profile::Described, Profile::Beginner];
const PLAYERS: [&str; 9] = [
    "learned",
    "learned-2",
    "novice",
    "expert",
    "untrained",
    "untrained-all",
    "classic",
    "described",
    "beginner",
];
const TRACED_LANE: usize = 2;

impl<S: Simd> Traced for Fight<S> {
    fn step(&mut self, inputs: [Input; 2]) -> Option<usize> {
        let simd = self.over.simd();
        let inputs = inputs.map(|input| fighter::Input {
            keys: Lanes::splat(simd, input.keys),
            buttons: input.buttons.map(|pressed| Lanes::splat(simd, pressed)),
            aim: Lanes::splat(simd, input.aim),
        });
        Fight::step::<false>(self, &inputs, [Lanes::splat(simd, NO_NOISE); 2]);
        self.over.get(TRACED_LANE).then_some(usize::from(!self.won.get(TRACED_LANE)))
    }
    fn observe(&self, seat: usize) -> Observed {
        let (fighter, lane) = (&self.fighters[seat], TRACED_LANE);
        let (position, velocity) = (fighter.position.get(lane), fighter.velocity.get(lane));
        let rows = fighter.hitboxes.rows.iter();
        Observed {
            pos: [position.x, position.y],
            vel: [velocity.x, velocity.y],
            damage: fighter.damage.get(lane),
            stocks: fighter.stocks.get(lane) as i32,
            hitboxes: rows.filter(|row| row.alive(self.tick).get(lane)).count(),
        }
    }
    fn place(&mut self, seat: usize, position: Vec2, velocity: Vec2) {
        self.fighters[seat].position.set(TRACED_LANE, position);
        self.fighters[seat].velocity.set(TRACED_LANE, velocity);
    }
}

fn start<S: Simd>(simd: S, characters: [&Character; 2]) -> Fight<S> {
    let mut fight = Fight::new(simd, Rules::of(&Arena::published(), characters));
    fight.load(TRACED_LANE, characters, 0);
    fight
}

#[test]
#[ignore = "needs SOLARIUM_REFERENCE"]
fn the_original_programs_traces_replay() {
    for width in Width::available() {
        dispatch!(width.level, simd => replay_traces(|characters| start(simd, characters)));
    }
}

struct List<'a> {
    matches: &'a [([Character; 2], u64)],
    unclaimed: std::ops::Range<u64>,
    records: Vec<Record>,
}

impl MatchQueue for List<'_> {
    fn claim(&mut self) -> Option<u64> {
        self.unclaimed.next()
    }
    fn setup(&self, number: u64) -> ([&Character; 2], u64) {
        let (characters, seed) = &self.matches[number as usize];
        (characters.each_ref(), *seed)
    }
    fn report(&mut self, number: u64, record: Record) {
        self.records[number as usize] = record;
    }
}

/// Matches are chaotic, so a last bit that differs anywhere soon shows in the record.
fn assert_same_as_plain(matches: &[([Character; 2], u64)], strategies: &[Strategy; 2]) {
    assert_same_on(Arena::published(), matches, strategies);
}

fn assert_same_on(
    arena: Arc<Arena>,
    matches: &[([Character; 2], u64)],
    strategies: &[Strategy; 2],
) {
    let is_classic = matches.iter().all(|(pair, _)| arena.is_classic(pair.each_ref()));
    let strategies = &Strategy::both_for_match(strategies, is_classic);
    let play = |(characters, seed): &([Character; 2], u64)| {
        plain::simulate_watched(arena.clone(), characters.each_ref(), strategies, *seed, |_| ())
    };
    let expected: Vec<Record> = matches.iter().map(play).collect();
    for width in Width::available() {
        let records = vec![Record::default(); matches.len()];
        let mut list = List { matches, unclaimed: 0..matches.len() as u64, records };
        let mut batch = batch(width, strategies, Rules { arena: arena.clone(), is_classic });
        while batch.play_round(&mut list) {}
        assert_eq!(list.records, expected, "{}", width.name);
    }
}

#[test]
fn the_rapid_fire_character_loses_no_hitbox() {
    let matches: Vec<_> = designed().iter().map(|foe| ([rapid_fire(), foe.clone()], 1)).collect();
    assert_same_as_plain(&matches, &Profile::Classic.in_both_seats());
}

#[test]
fn a_body_driven_deep_into_a_wall_is_noticed() {
    let barrage = Ability {
        radius: 1000.0,
        distance_from_char: 1000.0,
        base_knockback: 5000.0,
        knockback_point: -2000.0,
        ..rapid_fire().abilities[0].clone()
    };
    let attacker =
        Character { abilities: [barrage.clone(), barrage.clone(), barrage], ..rapid_fire() };
    let firing = Input { buttons: [true; 3], aim: Vec2::new(1400.0, 450.0), ..Input::default() };
    let out_of_bounds = dispatch!(Width::widest().level, simd => {
        let mut fight = start(simd, [&attacker, &designed()[0]]);
        fight.fighters[1].position.set(TRACED_LANE, Vec2::new(1700.0, 450.0));
        Traced::step(&mut fight, [firing, Input::default()]);
        fight.out_of_bounds.get(TRACED_LANE)
    });
    assert!(out_of_bounds);
    let matches: Vec<_> =
        (0..40).map(|seed| ([attacker.clone(), designed()[0].clone()], seed)).collect();
    assert_same_as_plain(&matches, &Profile::Classic.in_both_seats());
}

fn strategy(name: &str) -> Strategy {
    let player = match name {
        // Their sums overflow, which must happen alike at every width.
        "untrained" => LoadedComputer::from_weights(&random_file_of(Features::Classic, 1, 7.9)),
        "untrained-all" => LoadedComputer::from_weights(&random_file_of(Features::All, 1, 7.9)),
        _ => LoadedComputer::named(name),
    };
    player.unwrap().strategy.unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 64, ..cases(30) })]

    #[test]
    fn every_width_gives_the_plain_rules_records(
        matches in prop::collection::vec(([any_classic_character(), any_classic_character()], any::<u64>()), 1..80),
        profile in prop::sample::select(&PROFILES[..]),
    ) {
        assert_same_as_plain(&matches, &profile.in_both_seats());
    }

    #[test]
    fn learned_and_unlike_players_give_the_plain_rules_records(
        matches in prop::collection::vec(([any_classic_character(), any_classic_character()], any::<u64>()), 1..24),
        names in [prop::sample::select(&PLAYERS[..]), prop::sample::select(&PLAYERS[..])],
    ) {
        assert_same_as_plain(&matches, &names.map(strategy));
    }

    #[test]
    fn every_mechanic_on_any_stage_gives_the_plain_rules_records(
        stage in any_stage(),
        matches in prop::collection::vec(([any_character(), any_character()], any::<u64>()), 1..24),
        names in prop_oneof![
            prop::sample::select(&PLAYERS[6..]).prop_map(|name| [name; 2]),
            [prop::sample::select(&PLAYERS[..]), prop::sample::select(&PLAYERS[..])],
        ],
    ) {
        assert_same_on(Arena::new(stage), &matches, &names.map(strategy));
    }
}
