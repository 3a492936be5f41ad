use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use super::*;
use crate::math::Vec2;
use crate::search::Random;
use crate::share::Link;
use crate::testing::cases;

/// The published stage, a shipped one, an evolved one, or any that passes the check.
pub fn any_stage() -> impl Strategy<Value = Stage> {
    let seeded = |make: fn(&mut Random) -> Stage| {
        any::<u64>().prop_map(move |seed| make(&mut Random::seed_from_u64(seed)))
    };
    prop_oneof![
        2 => Just(Stage::published()),
        1 => prop::sample::select(stages()),
        1 => seeded(|random| Half::random(random).stage()),
        3 => seeded(extreme_stage),
    ]
}

/// Shapes are added one by one for as long as the stage stays legal, so it ends up crowded.
fn extreme_stage(random: &mut Random) -> Stage {
    let mut stage = Half::random(random).stage();
    let point = |random: &mut Random| Point {
        x: random.random_range(0..=1600),
        y: random.random_range(0..=900),
    };
    for _ in 0..16 {
        let (mut trial, from) = (stage.clone(), point(random));
        let to =
            [from, point(random), Point { y: point(random).y, ..from }][random.random_range(0..3)];
        let radius = [32, 32, 300, random.random_range(32..150)][random.random_range(0..4)];
        let list = if random.random_bool(0.7) { &mut trial.walls } else { &mut trial.pits };
        list.push(Shape { from, to, radius });
        if trial.check().is_ok() {
            stage = trial;
        }
    }
    stage
}

fn refusal(edit: impl FnOnce(&mut Value)) -> String {
    let mut file = json!(Stage::published());
    edit(&mut file);
    Stage::parse(&file.to_string()).unwrap_err().to_string()
}

fn bar([x, y]: [i32; 2], [to_x, to_y]: [i32; 2], radius: i32) -> Value {
    json!({ "from": { "x": x, "y": y }, "to": { "x": to_x, "y": to_y }, "radius": radius })
}

#[test]
fn the_shipped_stages_can_be_played_and_the_published_one_is_first() {
    assert!(stages().len() >= 6 && stages()[0] == Stage::published());
    for stage in stages() {
        assert_eq!(stage.check(), Ok(()), "{}", stage.name);
        assert_eq!(stages().iter().filter(|other| other.plays_like(stage)).count(), 1);
    }
    // Under another name the published stage goes through the whole check.
    assert_eq!(Stage { name: "Mine".into(), ..Stage::published() }.check(), Ok(()));
}

#[test]
fn a_stage_that_cannot_be_played_is_refused_with_the_cause() {
    let cases = [
        (
            refusal(|it| it["spawns"][0]["y"] = json!(30)),
            "spawns[0]: the first spawn point is in a pit",
        ),
        (
            refusal(|it| it["spawns"][1]["x"] = json!(800)),
            "spawns[1]: the second spawn point is in a wall",
        ),
        (refusal(|it| it["spawns"][0]["y"] = json!(100)), "is 36 from a pit, and needs 70"),
        (refusal(|it| it["spawns"][1]["x"] = json!(300)), "at least 260 apart"),
        (
            refusal(|it| it["walls"][0] = bar([800, 0], [800, 900], 32)),
            "no way between the fighters",
        ),
        (
            refusal(|it| it["pits"] = json!([bar([800, 0], [800, 900], 32)])),
            "no way between the fighters",
        ),
        (
            refusal(|it| it["walls"][0] = bar([800, 200], [800, 900], 32)),
            "no way between the fighters",
        ),
        (
            refusal(|it| it["edges"] = json!({ "top": "wall", "bottom": "wall" })),
            "no pit can be reached",
        ),
        (
            refusal(|it| it["walls"] = json!(vec![bar([800, 450], [800, 450], 40); 13])),
            "walls: must be a list of 0 to 12",
        ),
        (
            refusal(|it| it["pits"] = json!(vec![bar([800, 450], [800, 450], 40); 12])),
            "at most 12 walls and pits, but this has 13",
        ),
        (
            refusal(|it| it["walls"][0]["radius"] = json!(5)),
            "walls[0].radius: must be a whole number from 32 to 300",
        ),
        (refusal(|it| it["edges"]["top"] = json!("lava")), "edges.top: must be"),
        (refusal(|it| it["version"] = json!(2)), "a newer Solarium"),
        (
            refusal(|it| {
                it["walls"] =
                    json!([bar([500, 380], [1100, 380], 32), bar([500, 520], [1100, 520], 32)])
            }),
            "a small fighter could hide at 800, 4",
        ),
    ];
    for (message, part) in cases {
        assert!(message.contains(part), "{message}");
    }
}

#[test]
fn a_pit_behind_a_wall_cannot_be_reached() {
    let message = refusal(|it| {
        it["edges"]["bottom"] = json!("wall");
        it["walls"] = json!([bar([0, 100], [1600, 100], 32)]);
    });
    assert!(message.contains("no pit can be reached"), "{message}");
}

#[test]
fn following_the_detours_leads_to_the_other_spawn_point_without_a_fall() {
    for stage in &stages()[1..] {
        let arena = Arena::new(stage.clone());
        let (mut position, goal) = (arena.spawn(0), arena.spawn(1));
        for _ in 0..400 {
            let detour = arena.detour(position, goal);
            let step = if detour == Vec2::ZERO { (goal - position).unit() } else { detour } * 8.0;
            (position, _) = arena.geometry.confine(position, (position + step, step), 50.0);
            let gap = arena.geometry.nearest_pit(position, 50.0).gap;
            assert!(gap > 0.0, "{} at {position:?}", stage.name);
        }
        assert!((goal - position).length() < 10.0, "{}", stage.name);
    }
}

proptest! {
    #![proptest_config(cases(24))]

    #[test]
    fn a_stage_round_trips_through_its_file_and_its_link(stage in any_stage()) {
        prop_assert_eq!(Stage::parse(&stage.to_json()), Ok(stage.clone()));
        prop_assert_eq!(Stage::parse(&stage.link_code()), Ok(stage));
    }

    #[test]
    fn a_damaged_file_is_refused_or_reads_as_a_legal_stage(at: prop::sample::Index, byte: u8) {
        let mut file = stages()[6].to_json().into_bytes();
        let at = at.index(file.len());
        file[at] = byte;
        prop_assert!(Stage::from_file(&file).into_iter().all(|stage| stage.check().is_ok()));
    }
}
