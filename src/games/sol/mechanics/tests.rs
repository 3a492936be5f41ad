//! What each mechanic does, what it costs and what counters it, and what none of them may do.

use proptest::prelude::*;
use rand::{RngExt, SeedableRng};

use crate::games::sol::character::{Ability, Character, Kind, Modifiers, designed};
use crate::games::sol::input::Input;
use crate::games::sol::plain::{Fight, Player};
use crate::games::sol::stage::tests::any_stage;
use crate::games::sol::stage::{Arena, Stage};
use crate::games::sol::tactics::Heuristic;
use crate::games::sol::testing::any_character;
use crate::math::Vec2;
use crate::search::Random;
use crate::testing::cases;

const NONE: Modifiers = Modifiers::NONE;

fn ability(kind: Kind, modifiers: Modifiers) -> Ability {
    let (speed, execution_time, active_time, distance_from_char) = match kind {
        Kind::Melee => (0.0, 1, 4, 80.0),
        Kind::Projectile => (600.0, 1, 170, 50.0),
        Kind::Dash => (1200.0, 15, 5, 40.0),
        Kind::Guard => (0.0, 60, 5, 80.0),
        Kind::Trap => (100.0, 1, 600, 500.0),
    };
    Ability {
        kind,
        radius: 30.0,
        distance_from_char,
        speed,
        active_time,
        execution_time,
        endlag_time: 6,
        recharge_time: 1000,
        damage: 120.0,
        base_knockback: 300.0,
        knockback_point: -300.0,
        modifiers,
        ..Ability::default()
    }
}

/// Two fighters with one ability each, at these distances from the left, above the pillar.
fn duel(abilities: [Ability; 2], xs: [f32; 2]) -> Fight {
    let characters = abilities.map(|first| {
        let mut character = Character { radius: 40.0, ..designed()[0].clone() };
        character.abilities[0] = first;
        character
    });
    let mut fight = Fight::new(characters.each_ref());
    fight.fighters.iter_mut().zip(xs).for_each(|(it, x)| it.position = Vec2::new(x, 300.0));
    fight
}

/// Plays on, while those who are `casting` hold their button and aim at the other.
fn play(fight: &mut Fight, casting: [bool; 2], ticks: i32) {
    let aims = [1, 0].map(|foe| fight.fighters[foe].position);
    play_aiming(fight, casting, aims, ticks);
}

fn play_aiming(fight: &mut Fight, casting: [bool; 2], aims: [Vec2; 2], ticks: i32) {
    let input = |seat: usize| Input {
        buttons: [casting[seat], false, false],
        aim: aims[seat],
        ..Input::default()
    };
    (0..ticks).for_each(|_| fight.step(&[0, 1].map(input)));
}

fn damages(fight: &Fight) -> [f32; 2] {
    fight.fighters.each_ref().map(|fighter| fighter.damage)
}

fn plain(kind: Kind) -> Ability {
    ability(kind, NONE)
}

#[test]
fn a_dash_covers_its_length_and_stops_when_it_strikes() {
    let mut fight = duel([plain(Kind::Dash), plain(Kind::Melee)], [300.0, 1300.0]);
    play(&mut fight, [true, false], 60);
    assert!((fight.fighters[0].position.x - 600.0).abs() < 0.1 && damages(&fight) == [0.0; 2]);
    assert!(fight.fighters[0].hitboxes.is_empty());

    let mut fight = duel([plain(Kind::Dash), plain(Kind::Melee)], [300.0, 550.0]);
    play(&mut fight, [true, false], 60);
    assert!(fight.fighters[0].position.x < 470.0 && damages(&fight) == [0.0, 120.0]);
}

#[test]
fn a_backward_dash_leaves_its_strike_behind() {
    let hop = ability(Kind::Dash, Modifiers { backward: true, ..NONE });
    let mut fight = duel([hop, plain(Kind::Melee)], [600.0, 700.0]);
    play(&mut fight, [true, false], 60);
    assert!((fight.fighters[0].position.x - 300.0).abs() < 0.1 && damages(&fight) == [0.0, 120.0]);
}

#[test]
fn a_dash_stops_at_the_edge_of_a_pit() {
    let mut fight = duel([plain(Kind::Dash), plain(Kind::Melee)], [300.0, 1300.0]);
    play_aiming(&mut fight, [true, false], [Vec2::new(300.0, 0.0); 2], 60);
    let gap = fight.pit_near(&fight.fighters[0]).gap;
    assert!(fight.fighters[0].stocks == 3 && (20.0..40.0).contains(&gap), "{gap}");
}

#[test]
fn a_guard_blocks_what_comes_from_in_front_and_nothing_from_behind() {
    for kind in [Kind::Melee, Kind::Projectile, Kind::Dash] {
        for (guard_aim, damage) in [(0.0, 0.0), (1600.0, 120.0)] {
            let mut fight = duel([plain(kind), plain(Kind::Guard)], [300.0, 430.0]);
            let aims = [430.0, guard_aim].map(|x| Vec2::new(x, 300.0));
            play_aiming(&mut fight, [true; 2], aims, 50);
            assert_eq!(damages(&fight), [0.0, damage], "{kind:?}");
        }
    }
}

#[test]
fn only_an_early_block_is_a_parry() {
    for (wait, damage) in [(5, 120.0), (20, 0.0)] {
        let guard = ability(Kind::Guard, Modifiers { parry_time: 12, ..NONE });
        let mut fight = duel([plain(Kind::Melee), guard], [300.0, 430.0]);
        play(&mut fight, [false, true], wait);
        play(&mut fight, [true, false], 30);
        assert_eq!(damages(&fight), [damage, 0.0]);
    }
}

#[test]
fn a_reflected_shot_hits_with_its_own_force_and_is_not_reflected_again() {
    let mirror = ability(Kind::Guard, Modifiers { reflects: true, ..NONE });
    let start = || {
        let shot = Ability { damage: 77.0, ..plain(Kind::Projectile) };
        let mut fight = duel([shot, mirror.clone()], [300.0, 700.0]);
        play(&mut fight, [true; 2], 40);
        fight
    };
    let mut fight = start();
    play(&mut fight, [false; 2], 60);
    assert_eq!((damages(&fight), fight.fighters[1].hits), ([77.0, 0.0], [1, 0, 0]));

    let mut fight = start();
    fight.fighters[0].character.abilities[1] = mirror.clone();
    let guard =
        Input { buttons: [false, true, false], aim: Vec2::new(700.0, 300.0), ..Input::default() };
    (0..150).for_each(|_| fight.step(&[guard, Input::default()]));
    assert_eq!(damages(&fight), [0.0; 2]);
}

#[test]
fn a_trap_lands_on_the_aim_arms_itself_and_goes_under_a_guard() {
    let trap = ability(Kind::Trap, Modifiers { arm_time: 30, hold_time: 40, ..NONE });
    let mut fight = duel([trap, plain(Kind::Guard)], [300.0, 600.0]);
    play(&mut fight, [true; 2], 32);
    assert_eq!(fight.fighters[0].hitboxes[0].position, Vec2::new(600.0, 300.0));
    assert_eq!(damages(&fight), [0.0; 2]);
    play(&mut fight, [false; 2], 1);
    assert_eq!(damages(&fight), [0.0, 120.0]);
    assert_eq!(fight.fighters[1].ticks_locked(), 300 / 60 + 40);
}

#[test]
fn a_dash_passes_over_a_trap_and_a_fall_clears_it() {
    let mut fight = duel([plain(Kind::Trap), plain(Kind::Dash)], [200.0, 750.0]);
    play_aiming(&mut fight, [true, false], [Vec2::new(600.0, 300.0); 2], 20);
    play(&mut fight, [false, true], 40);
    assert!(fight.fighters[1].position.x < 460.0 && damages(&fight) == [0.0; 2]);
    assert_eq!(fight.fighters[0].hitboxes.len(), 1);
    fight.fighters[1].position.y = 0.0;
    play(&mut fight, [false; 2], 1);
    assert!(fight.fighters[0].hitboxes.is_empty());
}

#[test]
fn a_fan_spreads_evenly_and_each_shot_is_weaker() {
    let fan = ability(Kind::Projectile, Modifiers { count: 3, spread: 30, ..NONE });
    let mut fight = duel([fan, plain(Kind::Melee)], [300.0, 700.0]);
    play(&mut fight, [true, false], 3);
    let sines = fight.fighters[0].hitboxes.iter().map(|it| (it.direction.y * 1000.0).round());
    assert_eq!(sines.collect::<Vec<_>>(), [500.0, 0.0, -500.0]);
    play(&mut fight, [false; 2], 100);
    assert_eq!(damages(&fight), [0.0, 60.0]);
}

#[test]
fn a_curving_shot_finds_a_foe_that_a_straight_one_misses() {
    for (curve, damage) in [(0, 0.0), (100, 96.0)] {
        let shot = ability(Kind::Projectile, Modifiers { curve, ..NONE });
        let mut fight = duel([shot, plain(Kind::Melee)], [300.0, 900.0]);
        play_aiming(&mut fight, [true, false], [Vec2::new(900.0, 600.0); 2], 200);
        assert_eq!(damages(&fight), [0.0, damage]);
    }
}

#[test]
fn a_shot_bounces_off_the_border_as_often_as_it_may() {
    for (bounces, hits) in [(0, 0), (1, 1)] {
        let shot = ability(Kind::Projectile, Modifiers { bounces, ..NONE });
        let mut fight = duel([shot, plain(Kind::Melee)], [300.0, 876.0]);
        play_aiming(&mut fight, [true, false], [Vec2::new(588.0, 12.0); 2], 200);
        assert_eq!(fight.fighters[0].hits[0], hits);
    }
}

/// Two that attack with all they have, and now and then run or aim anywhere.
fn brawl(fight: &mut Fight, seed: u64, mut watch: impl FnMut(&Fight, &Fight)) {
    let mut random = Random::seed_from_u64(seed);
    let mut players = [0, 1].map(|seat| Player::new(Heuristic::Described, seat, fight, seed));
    let mut randoms = [None; 2];
    while fight.tick < 1500 {
        if fight.tick % 30 == 0 {
            randoms = randoms.map(|_| {
                let [x, y] = [(); 2].map(|()| random.random_range(-1..=1) as f32);
                let aim =
                    Vec2::new(random.random_range(0.0..1600.0), random.random_range(0.0..900.0));
                let input =
                    Input { keys: Vec2::new(x, y), buttons: random.random(), aim, aim_noise: 0 };
                random.random_bool(0.5).then_some(input)
            });
        }
        // Nobody runs out of lives, so that every case is played to its full length.
        fight.fighters.iter_mut().for_each(|fighter| fighter.stocks = 3);
        let before = fight.clone();
        fight.step(&[0, 1].map(|seat| randoms[seat].unwrap_or(players[seat].act(&before))));
        watch(&before, fight);
    }
}

/// Whether small steps that the walls allow lead a fighter to `goal`.
fn walks_to(fight: &Fight, seat: usize, goal: Vec2) -> bool {
    const STEP: i32 = 4;
    let (stage, radius) = (&fight.arena.geometry, fight.fighters[seat].character.radius);
    let start = fight.fighters[seat].position;
    let place = |[x, y]: [i32; 2]| start + Vec2::new(x as f32, y as f32) * STEP as f32;
    let mut seen = std::collections::HashSet::from([[0, 0]]);
    let mut open = vec![([0, 0], start)];
    while let Some((node, position)) = open.pop() {
        if (position - goal).length() < 2.0 * STEP as f32 {
            return true;
        }
        let mut next = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [1, -1], [-1, 1], [-1, -1]]
            .map(|[x, y]| [node[0] + x, node[1] + y]);
        next.sort_by(|&a, &b| (place(b) - goal).length().total_cmp(&(place(a) - goal).length()));
        for node in next {
            let (moved, _) = stage.confine(position, (place(node), Vec2::ZERO), radius);
            // A fall takes it to its spawn point, which is a way out too.
            if stage.nearest_pit(moved, radius).gap <= 0.0 {
                return true;
            }
            if (moved - place(node)).length() < STEP as f32 / 2.0 && seen.insert(node) {
                open.push((node, moved));
            }
        }
    }
    false
}

fn extended_fight() -> impl Strategy<Value = Fight> {
    let fights = (any_stage(), [any_character(), any_character()])
        .prop_map(|(stage, pair): (Stage, _)| Fight::on(Arena::new(stage), pair.each_ref()));
    // A classic match has the published walls, which give way under a barrage.
    fights.prop_filter("not classic", |fight| !fight.is_classic)
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 16, ..cases(96) })]

    #[test]
    fn nobody_passes_through_a_wall_and_every_number_stays_finite(
        mut fight in extended_fight(),
        seed: u64,
    ) {
        brawl(&mut fight, seed, |before, after| {
            let has_reset = after.fighters.iter().any(|fighter| fighter.stocks < 3);
            for (was, is) in before.fighters.iter().zip(&after.fighters) {
                let points = is.hitboxes.iter().flat_map(|it| [it.position, it.direction, it.stride]);
                let mut points = points.chain([is.position, is.velocity, Vec2::new(is.damage, 0.0)]);
                assert!(points.all(|it| it.x.is_finite() && it.y.is_finite()), "{is:?}");
                assert!(is.hitboxes.iter().all(|it| (it.direction.length() - 1.0).abs() < 0.01));
                let from = if has_reset { is.position } else { was.position };
                for tenths in 0..=10 {
                    let point = from + (is.position - from) * (tenths as f32 / 10.0);
                    let [_, to_wall] = after.arena.geometry.clearances(point);
                    assert!(to_wall > if tenths == 10 { 26.5 } else { 0.0 }, "{to_wall} at {point:?}");
                }
            }
        });
    }

    #[test]
    fn nobody_is_stuck_for_good(mut fight in extended_fight(), seed: u64) {
        let mut moments = Vec::new();
        brawl(&mut fight, seed, |_, after| moments.extend((after.tick % 300 == 0).then(|| after.clone())));
        for (moment, seat) in moments.into_iter().flat_map(|it| [(it.clone(), 0), (it, 1)]) {
            let goal = moment.arena.spawn(1 - seat);
            prop_assert!(walks_to(&moment, seat, goal), "{:?}", moment.fighters[seat].position);
        }
        // The longest cast, arming, life and stun that the limits allow are over by then.
        (0..20_000).for_each(|_| fight.step(&Default::default()));
        for fighter in &fight.fighters {
            prop_assert!(!fighter.locked && fighter.hitboxes.is_empty());
            prop_assert!(fighter.stance.dash_end.max(fighter.stance.guard_end) <= fight.tick);
        }
    }

    /// It holds every button and faces its foe, who strikes as often as the rules allow.
    #[test]
    fn nobody_is_safe_from_a_strike_for_long(mut fight in extended_fight(), buttons: [bool; 3]) {
        let poke = Ability { radius: 1000.0, damage: 1.0, active_time: 1, ..Ability::default() };
        let strike = Input { buttons: [true, false, false], ..Input::default() };
        fight.fighters[0].character.abilities[0] = poke;
        let mut is_hurt = false;
        while !is_hurt && fight.tick < 300 {
            let [attacker, victim] = &mut fight.fighters;
            // The attacker is kept in reach and unharmed, so that only the victim's defence is tested.
            (attacker.knocked_back, victim.hitboxes) = (false, Vec::new());
            let aims = [victim.position, attacker.position];
            attacker.character.abilities[0].distance_from_char = (aims[0] - aims[1]).length();
            fight.step(&[Input { aim: aims[0], ..strike }, Input { buttons, aim: aims[1], ..strike }]);
            is_hurt = fight.fighters[1].damage > 0.0;
        }
        prop_assert!(is_hurt);
    }
}
