use super::record::{Record, cell};
use super::*;
use crate::game::{Content, Job};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::lanes::Width;
use crate::games::sol::profile::Profile;
use crate::math::Vec2;
use crate::testing::reference_files;

fn evaluator(characters: &[Character], repeats: u32, engine: Engine) -> Evaluator {
    let candidates = characters.iter().map(|c| Candidate::new(c.clone(), 1)).collect();
    Evaluator::new(candidates, repeats, Profile::Classic, engine)
}

fn measure(characters: &[Character], repeats: u32, engine: Engine) -> Vec<Measurement> {
    evaluator(characters, repeats, engine).finish()
}

#[test]
fn the_designed_characters_meet_the_published_means() {
    // Skjærseth and Vinje's means over 20,000 matches: wins, length, coverage, leads, least.
    let published = [
        [0.5919, 6641.03, 0.3436, 4.917, 0.0244],
        [0.4231, 5823.16, 0.3554, 4.7445, 0.0362],
        [0.5064, 5035.61, 0.3202, 4.825, 0.1534],
        [0.4044, 5557.69, 0.2339, 5.1273, 0.0239],
    ];
    let measured = measure(designed(), 2500, Engine::fastest());
    for (Measurement { metrics: m, .. }, published) in measured.iter().zip(published) {
        let Metrics { character_won: won, game_length: length, stage_coverage: coverage, .. } = *m;
        let ours = [won, length, coverage, m.lead_change, m.least_interaction_type];
        let tolerances = [0.05, 0.03 * published[1], 0.01, 0.3, 0.005];
        for index in 0..5 {
            let error = (ours[index] - published[index]).abs();
            assert!(error <= tolerances[index], "{ours:?} for {published:?}");
        }
    }
}

#[test]
#[ignore = "needs SOLARIUM_REFERENCE"]
fn the_human_studys_characters_load_and_evaluate() {
    let read = |file| Character::from_file(&std::fs::read(file).unwrap()).unwrap();
    let characters: Vec<Character> = reference_files("sol/study").iter().map(read).collect();
    let measured = measure(&characters, 10, Engine::fastest());
    assert_eq!(measured.len(), 14);
    for Measurement { games, metrics, .. } in measured {
        assert!(games == 40 && metrics.game_length > 100.0 && metrics.hit_interactions > 0.0);
    }
}

#[test]
fn neither_threads_nor_width_nor_pauses_change_a_bit() {
    let expected = measure(designed(), 10, Engine { width: Width::widest(), threads: 1 });
    for width in Width::available() {
        for threads in [1, 2, 5] {
            let mut paused = evaluator(designed(), 10, Engine { width, threads });
            assert_eq!(paused.advance(&|| false), None);
            let measured = std::iter::repeat_with(|| paused.advance(&|| false)).flatten().next();
            assert_eq!(measured.as_ref(), Some(&expected), "{} on {threads}", width.name);
        }
    }
}

#[test]
fn metrics_are_means_of_matches_and_the_criteria_include_their_edges() {
    let mut sums = [Sums::default(); 2];
    let on_edge = Record { ticks: 7200, cells: 280, lead_changes: 4, ..Record::default() };
    for game in 0..10 {
        let (hits, hit_ranges) = if game < 5 { ([1, 4, 20], 5000) } else { ([0; 3], 0) };
        let record = Record { won: game < 3, near_death_ticks: game, hits, hit_ranges, ..on_edge };
        sums[game as usize % 2].add(&record);
    }
    let measure = |sums: &[Sums]| Totals::from(sums).measurement(&CRITERIA);
    let Measurement { metrics, feasible, standard_errors, won_by_opponent, style, .. } =
        measure(&sums);
    let within_opponents = 5.0 * (0.4 * 0.6 + 0.2 * 0.8) / 8.0_f64;
    assert!((standard_errors.character_won - (within_opponents / 10.0).sqrt()).abs() < 1e-12);
    assert_eq!((standard_errors.game_length, won_by_opponent), (0.0, vec![0.4, 0.2]));
    assert!(feasible, "{metrics:?}");
    assert!((metrics.least_interaction_type - 0.02).abs() < 1e-9);
    assert_eq!((metrics.near_death_frames, metrics.hit_interactions), (4.5, 12.5));
    assert_eq!(style, Style { range: 200.0, tempo: 6.25, roaming: 0.2 });

    sums[0].add(&Record { ticks: 7201, hits: [1; 3], ..on_edge });
    assert_eq!((measure(&sums).feasibility, measure(&sums).feasible), (0.6, false));
}

#[test]
fn coverage_cells_are_clamped_to_the_grid() {
    let cells = [(-5.0, -5.0), (31.99, 32.0), (32.0, 0.0), (1700.0, 899.0)];
    assert_eq!(cells.map(|(x, y)| cell(Vec2::new(x, y))), [0, 50, 1, 1399]);
}
