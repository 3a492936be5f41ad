//! The original program's traces cover most rules. The other tests cover the rest.

use proptest::prelude::*;

use super::hitbox::Hitbox;
use super::*;
use crate::games::sol::character::{Ability, Character, designed};
use crate::games::sol::input::Input;
use crate::games::sol::rules::{DAMAGE_CAP, FRICTION, SPAWNS};
use crate::games::sol::tactics::{Heuristic, REACTION_TICKS};
use crate::games::sol::testing::{Observed, Traced, any_character, rapid_fire, replay_traces};
use crate::math::Vec2;
use crate::testing::cases;

impl Traced for Fight {
    fn step(&mut self, inputs: [Input; 2]) -> Option<usize> {
        Fight::step(self, &inputs);
        self.winner
    }
    fn observe(&self, seat: usize) -> Observed {
        let Fighter { position, velocity, damage, stocks, hitboxes, .. } = &self.fighters[seat];
        let (pos, vel) = ([position.x, position.y], [velocity.x, velocity.y]);
        Observed { pos, vel, damage: *damage, stocks: *stocks, hitboxes: hitboxes.len() }
    }
    fn place(&mut self, seat: usize, position: Vec2, velocity: Vec2) {
        (self.fighters[seat].position, self.fighters[seat].velocity) = (position, velocity);
    }
}

#[test]
#[ignore = "needs SOLARIUM_REFERENCE"]
fn the_original_programs_traces_replay() {
    replay_traces(Fight::new);
}

/// Seat 0 has `count` hitboxes on top of seat 1, each doing 100 damage and a knockback of 10 plus
/// the damage, to the right.
fn about_to_hit(count: usize, last_tick: i32) -> Fight {
    let ability = Ability {
        radius: 10.0,
        damage: 100.0,
        base_knockback: 10.0,
        knockback_ratio: 1.0,
        ..Ability::default()
    };
    let hitbox = Hitbox { last_tick, ..Hitbox::new(0, &ability, SPAWNS[1], Vec2::RIGHT, 0) };
    let mut attacker = designed()[0].clone();
    attacker.abilities[0] = ability;
    let mut fight = Fight::new([&attacker, &designed()[0]]);
    fight.fighters[0].hitboxes = vec![hitbox; count];
    fight
}

#[test]
fn simultaneous_hits_each_knock_back_by_the_summed_damage() {
    let mut fight = about_to_hit(2, 5);
    fight.step(&Default::default());
    assert_eq!(fight.fighters[1].damage, 200.0);
    assert_eq!(fight.fighters[1].velocity, Vec2::new(2.0 * 210.0 * FRICTION, 0.0));
    assert_eq!(fight.fighters[0].hits, [2, 0, 0]);
}

#[test]
fn damage_is_capped_only_after_the_knockback() {
    let mut fight = about_to_hit(1, 5);
    fight.fighters[1].damage = 9950.0;
    fight.step(&Default::default());
    assert_eq!(fight.fighters[1].damage, DAMAGE_CAP);
    assert_eq!(fight.fighters[1].velocity.x, 10_060.0 * FRICTION);
    assert!((fight.fighters[1].position.x - (SPAWNS[1].x + 30.0)).abs() < 1e-3);
}

#[test]
fn a_hit_in_a_hitboxs_last_tick_hurts_but_is_not_counted() {
    let mut fight = about_to_hit(1, 0);
    fight.step(&Default::default());
    assert_eq!((fight.fighters[1].damage, fight.fighters[0].hits), (100.0, [0; 3]));
}

#[test]
fn when_both_lose_their_last_stock_seat_1_wins_a_tick_later() {
    let mut fight = Fight::new([&designed()[0]; 2]);
    for fighter in &mut fight.fighters {
        (fighter.stocks, fighter.position.y) = (1, 70.0);
    }
    fight.step(&Default::default());
    assert_eq!(fight.winner, None);
    fight.step(&Default::default());
    assert_eq!(fight.winner, Some(1));
}

#[test]
fn the_rapid_fire_character_keeps_every_hitbox() {
    let mut fight = Fight::new([&rapid_fire(), &designed()[0]]);
    let firing = Input { buttons: [true; 3], ..Input::default() };
    for _ in 0..1800 {
        fight.step(&[firing, Input::default()]);
    }
    assert_eq!(fight.fighters[0].hitboxes.len(), 900);
}

/// The share of a standing seat 0's decisions for which `test` holds.
fn share_of_decisions(heuristic: Heuristic, fight: &Fight, test: impl Fn(Input) -> bool) -> f64 {
    const DECISIONS: usize = 100_000;
    let mut player = Player::new(heuristic, 0, fight, 1);
    (0..DECISIONS).filter(|_| test(player.act(fight))).count() as f64 / DECISIONS as f64
}

#[test]
fn the_heuristics_press_buttons_as_often_as_specified() {
    // At the spawn points only Frank's second ability is in reach.
    let fight = Fight::new([&designed()[0]; 2]);
    let share =
        |heuristic, slot: usize| share_of_decisions(heuristic, &fight, |input| input.buttons[slot]);
    assert_eq!([share(Heuristic::Classic, 0), share(Heuristic::Classic, 1)], [0.0, 1.0]);
    assert!((share(Heuristic::Described, 0) - 0.001).abs() < 0.0004);
    assert!((share(Heuristic::Described, 1) - 0.999).abs() < 0.0004);
    for slot in 0..3 {
        assert!((share(Heuristic::Beginner, slot) - 1.0 / 63.0).abs() < 0.0016);
    }
}

#[test]
fn only_the_described_player_dodges_the_nearest_threat_and_leads_its_aim() {
    let mut fight = Fight::new([&designed()[0]; 2]);
    let ability = Ability { radius: 10.0, active_time: 9, ..Ability::default() };
    let at = |position| Hitbox::new(0, &ability, position, Vec2::RIGHT, 0);
    fight.fighters[1].hitboxes = vec![at(SPAWNS[0] + Vec2::new(0.0, 50.0)), at(SPAWNS[1])];
    fight.fighters[1].velocity = Vec2::new(0.0, 300.0);
    let flees = |heuristic| share_of_decisions(heuristic, &fight, |input| input.keys.y < 0.0);
    // Up is held, and neither it nor down is flipped: 0.9².
    assert!((flees(Heuristic::Described) - 0.81).abs() < 0.005);
    assert!(flees(Heuristic::Classic) < 0.5);
    let leads = |heuristic| {
        share_of_decisions(heuristic, &fight, |input| (input.aim.y - 510.0).abs() < 0.01)
    };
    assert_eq!([leads(Heuristic::Described), leads(Heuristic::Classic)], [1.0, 0.0]);
}

#[test]
fn a_player_reacts_after_twelve_ticks() {
    let mut fight = Fight::new([&designed()[0]; 2]);
    let mut player = Player::new(Heuristic::Classic, 0, &fight, 1);
    fight.fighters[1].position.y = 200.0;
    let reaction = (0..100).position(|_| player.act(&fight).aim.y == 200.0);
    assert_eq!(reaction, Some(REACTION_TICKS));
}

fn assert_sane(characters: [&Character; 2], seed: u64) {
    let mut fight = Fight::new(characters);
    let mut players = [0, 1].map(|seat| Player::new(Heuristic::Described, seat, &fight, seed));
    while fight.winner.is_none() && fight.tick < 3000 {
        let inputs = players.each_mut().map(|p| p.act(&fight));
        fight.step(&inputs);
        for fighter in &fight.fighters {
            assert!(fighter.position.length().is_finite() && fighter.velocity.length().is_finite());
            assert!((0.0..=DAMAGE_CAP).contains(&fighter.damage));
            // The lanes rely on this bound to retire hitboxes.
            assert!((fighter.position.y - 450.0).abs() + fighter.character.radius < 480.0);
        }
    }
}

proptest! {
    #![proptest_config(cases(256))]

    #[test]
    fn any_legal_characters_stay_finite_and_in_the_arena(a in any_character(), b in any_character(), seed: u64) {
        assert_sane([&a, &b], seed);
    }
}
