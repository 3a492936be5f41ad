use proptest::prelude::*;
use serde_json::{Value, json};

use super::{Action, Ending, State, World};
use crate::games::vgdl::description::Types;
use crate::games::vgdl::input_log::{game_rng, play};
use crate::games::vgdl::testing::{description, published, world};
use crate::games::vgdl::{Layout, Level, presets};
use crate::testing::{cases, reference_files};

fn after(world: &World, actions: &str) -> State {
    play(world, 1, &Action::parse_all(actions).unwrap())
}

fn positions(world: &World, state: &State, name: &str) -> Vec<[i32; 2]> {
    let sprites = world.sprites(state).into_iter();
    sprites.filter(|&(ty, _)| world.game[ty].name == name).map(|(_, sprite)| sprite.at).collect()
}

/// Plays at random, once with fixed sprites and a state that is copied over an older one at each
/// tick, and once with all sprites free. Both must agree.
fn assert_fixing_and_copying_change_nothing(level: &Level, seed: u64, ticks: i32) {
    let fast = level.world().unwrap();
    let layout = Layout::parse(&level.level, &fast.game).unwrap();
    let plain = World::with_fixed(Types::NONE, &fast.game, &layout).unwrap();
    let (mut state, mut twin, mut spare) =
        (fast.start.clone(), plain.start.clone(), fast.start.clone());
    let [mut rng, mut twin_rng, mut player_rng] = [seed, seed, !seed].map(game_rng);
    while state.ending.is_none() && state.ticks < ticks {
        let action = fast.random_action(&state, &mut player_rng);
        spare.clone_from(&state);
        assert_eq!(spare, state);
        std::mem::swap(&mut spare, &mut state);
        state.step(&fast, action, &mut rng);
        twin.step(&plain, action, &mut twin_rng);
        if [state.ending, twin.ending].contains(&Some(Ending::Overrun)) {
            return;
        }
        let seen = |world: &World, state: &State| {
            let sprites = world.sprites(state).into_iter();
            let sprites = sprites.map(|(ty, each)| (ty, each.at, each.held, each.health));
            (state.score, state.ending, sprites.collect::<Vec<_>>())
        };
        assert!(seen(&fast, &state) == seen(&plain, &twin), "tick {} of {level:?}", state.ticks);
    }
}

#[test]
#[ignore = "needs SOLARIUM_REFERENCE"]
fn every_recorded_play_ends_as_in_gvgai() {
    let file = reference_files("vgdl").into_iter().find(|path| path.ends_with("reference.json"));
    let recorded: Vec<Value> =
        serde_json::from_slice(&std::fs::read(file.unwrap()).unwrap()).unwrap();
    let levels = published();
    assert!(!recorded.is_empty());
    for case in recorded {
        let world = levels.iter().find(|each| case["level"] == each.name).unwrap().world().unwrap();
        let end = after(&world, case["actions"].as_str().unwrap());
        let expected = json!([case["ticks"], case["score"], case["won"]]);
        assert_eq!(json!([end.ticks, end.score, end.won()]), expected, "{case}");
    }
}

#[test]
#[ignore = "needs SOLARIUM_REFERENCE"]
fn the_published_games_load_without_a_warning_and_survive_random_play() {
    for (level, seed) in published().iter().zip(0..) {
        let world = level.world().unwrap();
        assert_eq!(world.game.warnings, [], "{}", level.name);
        let (mut state, mut rng) = (world.start.clone(), game_rng(seed));
        while state.ending.is_none() {
            state.step(&world, world.random_action(&state, &mut rng), &mut rng);
        }
        assert_ne!(state.ending, Some(Ending::Overrun), "{}", level.name);
        assert_fixing_and_copying_change_nothing(level, seed, 300);
    }
}

#[test]
fn a_dead_avatar_still_collides_and_a_win_scores_at_least_one() {
    let sprites = "fire > Immovable; smoke > Immovable; gem > Immovable";
    let rules = "avatar fire smoke > killSprite scoreChange=-1; gem avatar > killSprite";
    let ends = "SpriteCounter stype=avatar; SpriteCounter stype=gem win=True";
    let game = description(sprites, "f > fire smoke; g > gem", rules, ends);
    let world = world(&game, "gAf");
    let ends = ["RRR", "LLL"]
        .map(|actions| after(&world, actions))
        .map(|end| (end.ticks, end.score, end.ending));
    assert_eq!(ends, [(1, -2, Some(Ending::Lost)), (1, 1, Some(Ending::Won))]);
}

#[test]
fn a_timeout_holds_after_one_more_action_and_tick_2000_is_a_loss() {
    let end = |ends| after(&world(&description("", "", "", ends), "A"), &"N".repeat(3000));
    assert_eq!(end("Timeout limit=5 win=True").ticks, 6);
    assert_eq!((end("").ticks, end("").ending), (2001, Some(Ending::Lost)));
}

#[test]
fn a_shooter_turns_first_and_its_shot_rests_a_tick() {
    let sprites = "dart > Missile speed=0.59; avatar > ShootAvatar stype=dart";
    let world = world(&description(sprites, "", "", ""), "wwAww");
    let darts = |actions| positions(&world, &after(&world, actions), "dart");
    assert_eq!([darts("LA"), darts("LAN"), darts("LLA")], [[[10, 0]], [[5, 0]], [[0, 0]]]);
}

#[test]
fn a_path_chaser_goes_round_walls_and_a_chaser_through_them() {
    let sprites = "hound > RandomPathAltChaser stype1=avatar; ghost > Chaser stype=avatar";
    let game = description(sprites, "h > hound ghost", "", "").replace("=10", "=10 obs=wall");
    let world = world(&game, "hwA/ w /   ");
    let at = |name, actions| positions(&world, &after(&world, actions), name);
    assert_eq!(
        [at("hound", "NNN"), at("hound", "NNNNNNNN"), at("ghost", "N")],
        [[[10, 20]], [[20, 0]], [[10, 0]]]
    );
}

#[test]
fn a_timer_undoes_a_transformation_when_it_is_due() {
    let sprites = "pill > Immovable; avatar > MovingAvatar; +small >; +big >";
    let rules = "small pill > addTimer timer=3 ftype=transformToAll stype=big stypeTo=small; small pill > transformTo stype=big killSecond=True";
    let world = world(&description(sprites, "p > pill", rules, ""), "Ap");
    let count = |name, actions| positions(&world, &after(&world, actions), name).len();
    assert_eq!([count("big", "RNN"), count("big", "RNNN"), count("small", "RNNN")], [1, 0, 1]);
}

#[test]
fn games_that_grow_without_end_are_stopped() {
    let growing = [
        ("blob > Spreader limit=9999", ""),
        ("blob > SpawnPoint stype=blob", ""),
        ("blob > Immovable", "blob blob avatar > cloneSprite"),
        ("blob > Immovable", "blob avatar > addTimer timer=9999 ftype=undoAll"),
    ];
    for (sprite, rule) in growing {
        let world = world(&description(sprite, "A > avatar blob", rule, ""), "A");
        let end = after(&world, &"N".repeat(2000));
        assert_eq!(end.ending, Some(Ending::Overrun), "{sprite} {rule}");
    }
}

/// Any classes under any rules. Those that make no sense together are refused, and the rest must play.
fn any_game() -> impl Strategy<Value = String> {
    const CLASS: &str = "(Immovable|Immovable|Resource|Resource|Portal|Passive|Missile|RandomMissile|Flicker|Spreader|SpawnPoint|Bomber|RandomNPC|Chaser|Fleeing|RandomPathAltChaser|OrientedAvatar)";
    const EFFECT: &str = "(killSprite|killBoth|killIfFromAbove|killIfHasMore|killIfOtherHasMore|stepBack|undoAll|bounceForward|pullWithIt|reverseDirection|flipDirection|turnAround|wrapAround|teleportToExit|cloneSprite|transformTo|transformToAll|collectResource|changeResource|spawnIfHasMore|addHealthPoints|subtractHealthPoints|shieldFrom|addTimer)";
    const NAME: &str = "(a|b|c|d|ab|avatar|wall)";
    let text = |pattern: String| prop::string::string_regex(&pattern).unwrap();
    let given = format!(
        " stype={NAME} stype1={NAME} prob=0\\.2 spreadprob=0\\.2( speed=(0\\.3|2|10))?( orientation=UP)?( singleton=True)?"
    );
    let sprites = format!(
        "ab >; \\+a > {CLASS}{given}; \\+b > {CLASS}{given}; c > {CLASS}{given}; d > Immovable; avatar > (Shoot|Flak|Moving)Avatar{given}"
    );
    let rule = format!(
        "{NAME} (EOS|TIME|{NAME}|{NAME}|{NAME}|{NAME}|{NAME}|{NAME}) > {EFFECT} stype={NAME} stypeTo={NAME} resource={NAME} \
         ftype=(undoAll|transformToAll) scoreChange=[1-9] limit=[01] killSecond=(True|False) repeating=True timer=[1-3];"
    );
    let mapping = "a > a; b > b d; c > c wall; d > d a; e > b b";
    (text(sprites), text(format!("({rule}){{1,6}}")))
        .prop_map(move |(sprites, rules)| description(&sprites, mapping, &rules, ""))
}

proptest! {
    #![proptest_config(cases(1500))]

    #[test]
    fn the_cells_under_a_sprite_are_those_that_it_overlaps(
        side in prop_oneof![2..=5, 2..=800],
        cells in prop::array::uniform2(-2..66),
        pixels in prop::array::uniform2(-2..=2),
    ) {
        let mut level = presets().remove(0);
        level.description = level.description.replace("=40", &format!("={side}"));
        level.level = ["A", &".".repeat(63), &format!("\n{}", ".".repeat(64)).repeat(2)].concat();
        let world = level.world().unwrap();
        let at = [cells[0] * side + pixels[0], cells[1] % 5 * side + pixels[1]];
        let overlapped: Vec<u16> = (0..192).filter(|&cell| world.overlap(at, world.corner(cell))).collect();
        let mut visited = Vec::new();
        world.cells_under(at, |cell| visited.push(cell));
        prop_assert_eq!(&visited, &overlapped);
        let bit = |cell: u16| 1 << (cell % 4 + cell / 64 * 4);
        let fixed: Vec<u16> = (0..192).map(bit).collect();
        prop_assert_eq!(world.bits_under(at, &fixed), overlapped.into_iter().map(bit).sum::<u16>());
    }

    #[test]
    fn fixed_sprites_and_copies_play_as_plain_ones_in_any_game(description in any_game(), level in "A[a-ew ]{3}(\n[a-ew]{4}){2}", seed: u64) {
        let level = Level::new(String::new(), description, level);
        match level.world() {
            Ok(_) => assert_fixing_and_copying_change_nothing(&level, seed, 25),
            Err(error) => prop_assert!(error.problem.contains(" needs a "), "{error}"),
        }
    }
}

#[test]
fn fixed_sprites_and_copies_play_as_plain_ones_in_the_presets() {
    for (level, seed) in presets().iter().cycle().zip(0..60) {
        assert!(!level.world().unwrap().fixed_types.is_empty());
        assert_fixing_and_copying_change_nothing(level, seed, 300);
    }
}
