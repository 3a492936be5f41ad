use proptest::prelude::*;
use rand::SeedableRng;
use rayon::prelude::*;

use super::attainable::{PRECISION, nearest};
use super::breeding::Published;
use super::fit::{RatedWave, fit};
use super::grid::GridResult;
use super::players::{ComputerPlayer, PlayedDifficulty, SKILLS, Skill};
use super::rules::FORT_HEALTH;
use super::session::MissionSession;
use super::world::World;
use super::{Curve, Design, Formula, Goal, Measures, Method, Mission, Sum, Totals, Wave};
use crate::game::{Content, Playback};
use crate::math::Vec2;
use crate::search::Random;
use crate::search::genetic::Breeding;
use crate::share::{Link, Payload};
use crate::testing::cases;

fn design(difficulty: &[f64], intensity: &[f64]) -> Design {
    Design::new(difficulty, intensity, 1)
}

fn hardest() -> Wave {
    Wave::of(&[(1, 3, 9), (2, 3, 8), (3, 3, 8), (4, 3, 8), (5, 3, 8), (6, 3, 9)])
}

#[test]
fn the_test_waves_have_their_values() {
    let by_type = [
        [2, 9, 6, 4, 9, 9],
        [8, 7, 4, 9, 7, 6],
        [7, 5, 1, 8, 2, 3],
        [1, 4, 8, 4, 0, 7],
        [7, 1, 7, 5, 8, 8],
        [0, 4, 8, 7, 9, 1],
    ];
    let matrix = Wave(std::array::from_fn(|point| by_type.map(|counts| counts[point])));
    let five = Wave::of(&[(1, 3, 1), (2, 3, 1), (3, 3, 1), (4, 3, 1), (5, 3, 1)]);
    let twenty =
        Wave::of(&[(1, 1, 2), (2, 4, 5), (3, 3, 3), (4, 3, 3), (5, 4, 4), (6, 1, 2), (6, 6, 1)]);
    for (wave, expected) in [
        (matrix, "195 2.4458 2.1579 [22, 145, 22, 2]"),
        (Wave::of(&[(1, 1, 2), (2, 1, 3), (2, 2, 1)]), "6 0.1237 0.0393 [0, 0, 0, 0]"),
        (five, "5 0.1000 0.1000 [0, 0, 0, 0]"),
        (twenty, "20 0.2328 0.3329 [0, 0, 0, 0]"),
        (hardest(), "50 1.0000 1.0000 [0, 0, 0, 0]"),
        (Wave::of(&[(3, 5, 2)]), "2 0.0454 0.0114 [0, 3, 2, 0]"),
    ] {
        let Measures { difficulty, intensity } = Formula::published().of(&wave.totals());
        let found = format!("{} {difficulty:.4} {intensity:.4} {:?}", wave.size(), wave.breaches());
        assert_eq!(found, expected);
    }
    assert_eq!((matrix.genes()[1], matrix.genes()[6]), (8, 9));
}

#[test]
fn curves_are_sampled_at_equal_steps_from_end_to_end() {
    let intensity = Curve(vec![[0.25, 0.2], [0.75, 0.6]]);
    let design = Design { intensity, ..design(&[0.0, 1.0, 0.5], &[]) };
    let targets = |count: usize| -> Vec<_> {
        let targets = (0..count).map(|index| design.goal(index, count).target);
        targets.map(|t| format!("{:.2} {:.2}", t.difficulty, t.intensity)).collect()
    };
    assert_eq!(targets(1), ["0.00 0.20"]);
    assert_eq!(targets(5), ["0.00 0.20", "0.50 0.20", "1.00 0.40", "0.75 0.60", "0.50 0.60"]);
}

#[test]
fn the_published_mutation_changes_a_tenth_of_the_genes_by_one() {
    let (parent, mut random) = (Wave([[5; 6]; 6]), Random::seed_from_u64(1));
    let mut seen = [0_u32; 11];
    for _ in 0..10_000 {
        let child = Published.child([&parent; 2], &mut random);
        child.genes().iter().for_each(|&n| seen[usize::from(n)] += 1);
    }
    assert!([seen[4], seen[6]].iter().all(|n| n.abs_diff(18_000) < 500), "{seen:?}");
    assert_eq!(seen[4] + seen[5] + seen[6], 360_000);
}

/// A wave with these totals. Slow types take the near points first, and each group the emptiest.
fn laid_out(totals: Totals) -> Wave {
    let mut wave = Wave::default();
    for kind in [0, 4, 1, 2, 3, 5] {
        let mut points = if kind % 4 == 0 { vec![0, 1, 4, 5] } else { vec![2, 3, 0, 1, 4, 5] };
        points.sort_by_key(|&point| wave.0[point].iter().filter(|&&count| count > 0).count());
        for (point, before) in points.into_iter().zip((0..).step_by(10)) {
            wave.0[point][kind] = totals[kind].saturating_sub(before).min(10) as u8;
        }
    }
    wave
}

/// The measures of every wave that keeps the constraints, by plain enumeration.
fn every_legal_measure() -> Vec<Measures> {
    fn extend(mut totals: Totals, kind: usize, all: &mut Vec<Totals>) {
        if kind == 6 {
            return all.push(totals);
        }
        let has_room = totals.iter().filter(|&&n| n > 0).count() < 4;
        let room = if has_room { 50 - totals.iter().sum::<u32>() } else { 0 };
        for count in 0..=room {
            totals[kind] = count;
            extend(totals, kind + 1, all);
        }
    }
    let mut all = Vec::new();
    extend([0; 6], 0, &mut all);
    let is_legal =
        |totals: &Totals| totals.iter().sum::<u32>() >= 5 && totals[0].max(totals[4]) <= 40;
    let formula = Formula::published();
    let measure = |totals: Totals| {
        let wave = laid_out(totals);
        assert_eq!((wave.totals(), wave.penalty()), (totals, 0));
        formula.of(&totals)
    };
    all.into_par_iter().filter(is_legal).map(measure).collect()
}

#[test]
fn branch_and_bound_finds_what_enumeration_does() {
    let all = every_legal_measure();
    (0..121).into_par_iter().for_each(|n| {
        let weight = [0.5, 0.5, 0.2, 0.9, 0.5, 1.0, 0.0][n % 7];
        let [difficulty, intensity] = [n / 11, n % 11].map(|tenths| tenths as f64 / 10.0);
        let goal = Goal { weight, ..design(&[difficulty], &[intensity]).goal(0, 1) };
        let min = all.iter().map(|&each| goal.error(each)).fold(f64::INFINITY, f64::min);
        let found = nearest(&goal);
        let excess = goal.error(goal.formula.of(&found)) - min;
        assert!((-1e-12..=PRECISION).contains(&excess), "{goal:?}: {excess}");
        assert_eq!(laid_out(found).penalty(), 0, "{goal:?}");
    });
}

#[test]
fn on_the_grid_every_wave_is_legal_and_nearly_all_are_near_the_best() {
    let ours = GridResult::of(Method::default(), 1..=3);
    assert!(ours.without_penalty == 300 && ours.near_best >= 285, "{ours:?}");
    let published = GridResult::of(Method::Published, 1..=1);
    assert!(published.without_penalty == 100 && published.mean_excess < 0.02, "{published:?}");
}

#[test]
fn a_target_that_no_wave_can_meet_comes_with_the_nearest() {
    for constrained in [true, false] {
        let design = Design { constrained, ..design(&[0.4, 0.8], &[0.4, 0.0]) };
        let [met, unmet] = [0, 1].map(|index| {
            let problem = design.problem(index, 2);
            problem.report(&problem.evolve())
        });
        // The slowest enemies give 4.27 of difficulty for each 1 of intensity.
        let Measures { difficulty, intensity } = unmet.nearest.unwrap();
        assert!(met.nearest.is_none() && met.error < 0.01);
        assert!((difficulty - 0.8).abs() < 0.025 && (intensity - 0.8 / 4.27).abs() < 0.01);
        assert!(design.problem(0, 2).report(&hardest()).nearest.is_none());
    }
}

#[test]
fn a_target_beyond_all_that_a_formula_can_add_is_nearest_to_the_fullest_wave() {
    let sum = |each| Sum { base: 0.0, each };
    let formula = Formula {
        difficulty: sum([1.0, 2.0, 3.0, 1.5, 2.5, 0.5].map(|n| n / 1000.0)),
        intensity: sum([0.002; 6]),
    };
    let design = Design { formula: Some(formula), constrained: false, ..design(&[1.0], &[1.0]) };
    assert_eq!(nearest(&design.goal(0, 1)), [60; 6]);
}

#[test]
fn the_front_trades_one_error_for_the_other() {
    for algorithm in [Method::Grouped, Method::Nsga2] {
        let design = Design { algorithm, ..design(&[0.8], &[0.05]) };
        let (problem, goal) = (design.problem(0, 1), design.goal(0, 1));
        let front = problem.front();
        let misses: Vec<_> = front.iter().map(|wave| goal.misses(problem.measures(wave))).collect();
        assert!(misses.is_sorted_by(|a, b| a[0] < b[0] && a[1] > b[1]));
        assert!(front.iter().all(|wave| wave.penalty() == 0));
        assert!(misses.len() > 15, "{misses:?}");
        assert!(misses[0][0] < 0.02 && misses[misses.len() - 1][1] < 0.02, "{misses:?}");
    }
}

#[test]
fn an_enemy_strikes_on_arrival_and_then_every_two_seconds() {
    let mut world = World::new(Wave::of(&[(1, 3, 1)]));
    let mut strikes = Vec::new();
    while world.held().is_none() {
        let (tick, fort) = (world.tick, world.fort);
        world.step(None);
        strikes.extend((world.fort < fort).then_some(tick));
    }
    // 20.59 m less 4.6, at 2.8 m/s, is 342.7 ticks; 10,000 takes 67 strikes of 150.
    assert_eq!(strikes[..3], [343, 463, 583]);
    assert_eq!((strikes.len(), world.held()), (67, Some(false)));
}

#[test]
fn points_release_the_lowest_type_first_and_a_shot_stops_at_the_first_enemy() {
    let mut world = World::new(Wave::of(&[(2, 4, 1), (2, 1, 1), (5, 2, 1)]));
    (0..121).for_each(|_| _ = world.step(None));
    let released: Vec<_> = world.enemies.iter().map(|e| (e.point, e.kind)).collect();
    assert_eq!(released, [(1, 0), (4, 1), (1, 3)]);
    let lane = world.lanes[1];
    assert!(world.step(Some(-lane)).unwrap().hit.is_none());
    let hits = (0..70).filter_map(|_| world.step(Some(lane))?.hit);
    let hits: Vec<_> = hits.map(|(enemy, _)| (enemy.kind, enemy.health)).collect();
    // The fast one passes the slow one 48 ticks after it sets out.
    assert_eq!(hits, [(0, 250), (0, 200), (0, 150), (0, 100), (3, 0), (0, 50), (0, 0)]);
}

#[test]
fn the_hardest_wave_takes_about_four_hits_in_five() {
    let held = |accuracy: f32| {
        let skill = Skill { name: "", accuracy, turning: 0, foresight: true };
        (0..200).filter(|&seed| ComputerPlayer::new(skill, seed).loss_to(hardest()) < 1.0).count()
    };
    assert!(held(0.7) < 40 && held(0.9) > 160, "{:?}", [0.6, 0.7, 0.75, 0.8, 0.85, 0.9].map(held));
}

#[test]
fn more_skill_loses_less_and_evolving_by_play_meets_its_targets_on_fresh_plays() {
    let design =
        Design { algorithm: Method::Played, ..design(&[0.2, 0.45, 0.7], &[0.4, 0.5, 0.6]) };
    for (index, wave) in design.evolve(3).into_iter().enumerate() {
        let PlayedDifficulty { difficulty, losses } = PlayedDifficulty::of(wave, 200, 7);
        assert!(losses.is_sorted_by(|a, b| a >= b) && wave.penalty() == 0, "{losses:?}");
        let target = design.goal(index, 3).target.difficulty;
        assert!((difficulty - target).abs() < 0.06, "{difficulty}");
    }
}

#[test]
fn a_mission_refills_the_fort_for_each_wave_and_ends_when_it_falls() {
    let play = |waves: Vec<Wave>, skill: usize| {
        let mut session = MissionSession::start(Mission::plain(waves), 0).unwrap();
        let mut computer = ComputerPlayer::new(SKILLS[skill], 1);
        let mut min = FORT_HEALTH;
        while session.won().is_none() {
            session.step_by(&mut computer);
            min = min.min(session.scene().fort);
        }
        (session.won(), session.scene().wave, session.scene().fort, min < FORT_HEALTH)
    };
    let (few, many) = (Wave::of(&[(3, 2, 1)]), Wave(hardest().0.map(|_| [0, 0, 6, 0, 0, 0])));
    assert_eq!(play(vec![many, Wave::default(), few], 4), (Some(true), 2, FORT_HEALTH, true));
    assert_eq!(play(vec![few, hardest(), few], 1), (Some(false), 1, 0, true));
}

#[test]
fn fitting_finds_what_raters_go_by_and_admits_when_there_is_nothing() {
    let published = Formula::published().difficulty;
    let targets: Vec<f64> = (0..40).map(|n| f64::from(n * 7 % 9 + 1) / 10.0).collect();
    let waves = design(&targets, &[0.1, 0.9, 0.2, 0.8]).evolve(40);
    let rated = |rating: &dyn Fn(usize, &Totals) -> f64| -> Vec<RatedWave> {
        let rate = |(n, totals)| RatedWave { totals, rating: rating(n, &totals) };
        waves.iter().map(Wave::totals).enumerate().map(rate).collect()
    };
    let noise = |n: usize| (n * n * 37 % 11) as f64 / 100.0 - 0.05;
    let truth = Sum { base: 0.2, each: [0.01, 0.006, 0.012, 0.008, 0.01, 0.004] };
    let found = fit(&published, &rated(&|n, totals| truth.of(totals) + noise(n))).unwrap();
    assert!(found.error < 0.05 && found.published_error > 2.0 * found.error, "{found:?}");
    assert!(found.sum.each.iter().zip(truth.each).all(|(a, b)| (a - b).abs() < 0.004), "{found:?}");
    let nothing = fit(&published, &rated(&|n, _| 0.5 + 4.0 * noise(n))).unwrap();
    assert!(nothing.error > 0.9 * nothing.guessing_error, "{nothing:?}");
    assert!(fit(&published, &rated(&|_, _| 0.5)[..4]).is_err());
}

#[test]
fn an_error_in_a_file_names_its_field() {
    let spawn = |fields: &str| format!(r#"{{ "waves": [{{ "spawns": [{fields}] }}] }}"#);
    let csv = |rows: &str| format!("wave,point,type,count\n{rows}");
    for (file, message) in [
        (
            spawn(r#"{ "point": 7, "type": 1, "count": 1 }"#),
            "waves[0].spawns[0].point: must be a whole number from 1 to 6",
        ),
        (
            spawn(r#"{ "point": 1, "type": 1, "count": 11 }"#),
            "waves[0].spawns[0].count: must be a whole number from 0 to 10",
        ),
        (r#"{ "waves": [] }"#.into(), "waves: must be a list of 1 to 100"),
        (r#"{ "version": 2 }"#.into(), "version: a newer Solarium"),
        (r#"{ "waves": [{ "spa"#.into(), "waves[0]: not valid JSON"),
        (csv("1,1,1,2\n3,1,1,2"), "wave: there is no row for wave 2"),
        (csv("1,1,1,2\n1,1,1,3"), "row 3: type 1 at point 1 is given twice"),
        (
            "wave;point;type;count\n1;1;1;2,5".into(),
            "row 2: count must be a whole number from 0 to 10, but is 2.5",
        ),
        (String::new(), "the file is empty"),
    ] {
        let error = Mission::from_file(file.as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

fn any_mission() -> impl Strategy<Value = Mission> {
    let count = || prop_oneof![6 => Just(0), 1 => 0..=10_u8];
    let wave = prop::array::uniform6(prop::array::uniform6(count())).prop_map(Wave);
    let values = || prop::collection::vec((0..=1000).prop_map(|n| f64::from(n) / 1000.0), 1..3);
    (prop::collection::vec(wave, 1..4), values(), values(), any::<u64>(), "[^\\pC\\pZ]{1,64}")
        .prop_map(|(waves, difficulty, intensity, seed, name)| Mission {
            name,
            waves,
            design: Some(Design { seed, pinned: vec![1], ..design(&difficulty, &intensity) }),
        })
}

proptest! {
    #![proptest_config(cases(128))]

    #[test]
    fn a_mission_comes_back_from_its_link_and_its_files(mission in any_mission()) {
        prop_assert_eq!(&Mission::from_link(&mission.code()).unwrap(), &mission);
        prop_assert_eq!(&Mission::from_file(mission.to_file().as_bytes()).unwrap(), &mission);
        prop_assert_eq!(Mission::from_file(mission.to_csv().as_bytes()).unwrap().waves, mission.waves);
    }

    #[test]
    fn a_link_with_a_damaged_payload_is_refused_or_can_be_played(mission in any_mission(), at: prop::sample::Index, byte: u8) {
        let mut plain = postcard::to_allocvec(&mission).unwrap();
        *at.get_mut(&mut plain) = byte;
        if let Ok(mission) = (Payload { kind: Mission::KIND, value: plain }).decode::<Mission>() {
            let report = mission.design().problem(0, mission.waves.len()).report(&mission.waves[0]);
            prop_assert!(report.error.is_finite());
        }
    }

    #[test]
    fn a_replay_shows_what_was_played_however_it_is_scrubbed(
        mission in any_mission(),
        inputs in prop::collection::vec((prop_oneof![9 => -3.0_f32..3.0, 1 => any::<f32>()], any::<bool>()), 1..900),
        seeks: [prop::sample::Index; 4],
    ) {
        let mut live = MissionSession::start(mission, 0).unwrap();
        let mut seen = vec![live.scene()];
        for (x, firing) in inputs {
            if live.won().is_none() {
                live.step(Vec2::new(x, 1.0), firing);
                seen.push(live.scene());
            }
        }
        let replay = Link::from_link(&live.replay().code()).unwrap();
        let mut playback = MissionSession::new(replay).unwrap();
        for tick in seeks.map(|seek| seek.index(seen.len())).into_iter().chain([seen.len() - 1]) {
            prop_assert_eq!(&playback.seek(tick as u32), &seen[tick]);
        }
    }
}
