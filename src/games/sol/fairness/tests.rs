use super::report::StageReport;
use super::*;
use crate::game::Job;
use crate::games::sol::character::{Character, designed};
use crate::games::sol::measure::Engine;
use crate::games::sol::stage::{Point, Stage};
use crate::share::Link;

fn report(stage: Stage, roster: &[Character]) -> StageReport {
    StageReporter::new(stage, roster.to_vec(), 400, 1, Engine::fastest()).finish()
}

#[test]
fn a_spawn_point_at_the_brink_is_found_to_be_unfair_and_the_published_stage_is_not() {
    let twins = [designed()[1].clone(), designed()[1].clone()];
    let fair = report(Stage::published(), &twins);
    assert_eq!(fair.findings[0], "It is fair to both seats.");
    assert!(fair.fairness.unevenness < 0.06 && fair.styles.is_empty(), "{fair:?}");

    let spawns = [Point { x: 800, y: 140 }, Point { x: 800, y: 420 }];
    let brink = Stage { spawns, walls: Vec::new(), ..Stage::published() };
    assert_eq!(brink.check(), Ok(()));
    let unfair = report(brink, &twins);
    assert!(unfair.findings[0].starts_with("It favours the second seat"), "{unfair:?}");
}

#[test]
fn a_stage_with_one_small_pit_is_found_to_drag_on() {
    let file = r#"{"name": "Box", "spawns": [{"x": 300, "y": 450}, {"x": 1300, "y": 450}],
        "edges": {"top": "wall", "bottom": "wall"}, "pits": [{"from": {"x": 800, "y": 200}, "radius": 32}]}"#;
    let found = report(Stage::parse(file).unwrap(), &designed()[..2]).findings;
    assert!(found.iter().any(|each| each.starts_with("Fights drag on")), "{found:?}");
}

#[test]
fn an_evolved_stage_can_be_played_and_is_fairer_by_the_other_judge() {
    let roster = vec![designed()[0].clone(), designed()[2].clone()];
    let evolved = evolve_stage(roster, 3000, 1, Engine::fastest()).unwrap().finish();
    assert_eq!(evolved.stage.check(), Ok(()));
    assert!(evolved.fairness.unevenness < evolved.published.unevenness, "{evolved:?}");
    assert!(evolve_stage(vec![designed()[0].clone()], 3000, 1, Engine::fastest()).is_err());
}
