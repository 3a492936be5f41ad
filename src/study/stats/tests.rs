use proptest::prelude::*;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rayon::prelude::*;

use super::groups::{binomial_p, sign_flip_p};
use super::model::Model;
use super::resampling::{by_one_step, by_refitting};
use super::*;
use crate::search::Random;
use crate::study::rankings::{Rankings, RankingsBuilder, Row};
use crate::testing::cases;

const PUBLISHED: &[u8] = include_bytes!("../../../tests/samples/published-rankings.csv");

fn standing<'a>(analysis: &'a Analysis, item: &str) -> &'a Standing {
    analysis.items.iter().find(|standing| standing.item == item).unwrap()
}

fn of_csv(rows: &str) -> Analysis {
    let file = format!("participant,task,item,rank,group,position\n{rows}");
    analyse(&Rankings::from_csv(file.as_bytes()).unwrap())
}

#[test]
fn the_published_rankings_give_the_published_scores() {
    let analysis = analyse(&Rankings::from_csv(PUBLISHED).unwrap());
    let scores = (1..=12).map(|n| standing(&analysis, &format!("C{n}")).score);
    assert!(scores.eq([11, 9, 14, 8, 10, 9, 11, 12, 11, 10, 13, 8].map(f64::from)));
    let groups: Vec<_> = analysis.groups.iter().map(|g| (g.group.as_str(), g.score)).collect();
    assert_eq!(groups, [("designed", 56.0), ("generated", 70.0)]);
    assert_eq!((analysis.participants, analysis.components), (7, 3));
    assert!(analysis.items.iter().all(|item| item.interval.is_none()));
    assert!(analysis.notes[0].contains("would mislead") && analysis.notes[1].contains("3 sets"));
    // 48 of the 128 ways to flip seven participants, counted one by one.
    assert_eq!(analysis.contests[0].permutation_p, 0.375);
    assert_eq!(analysis.contests[0].binomial_p, None);
}

#[test]
fn strengths_agree_with_choix() {
    // From choix 0.4.1: opt_rankings(12, rankings, alpha=0.05, tol=1e-12).
    let expected = [
        0.17404, -0.24121, 0.51431, -0.44714, 0.02486, -0.34113, 0.02047, 0.2958, -0.03356,
        -0.0412, 0.39923, -0.32447,
    ];
    let analysis = analyse(&Rankings::from_csv(PUBLISHED).unwrap());
    for (n, expected) in (1..).zip(expected) {
        let strength = standing(&analysis, &format!("C{n}")).strength;
        assert!((strength - expected).abs() < 1e-5, "C{n}: {strength}");
    }
}

#[test]
fn fifty_one_choices_of_sixty_four_give_the_published_p_value() {
    let mut rows = String::new();
    for (pair, wins) in [15, 15, 14, 7].into_iter().enumerate() {
        for choice in 0..16 {
            let (who, task, lost) = (choice % 8, 2 * pair + choice / 8, u32::from(choice >= wins));
            rows += &format!("{who},{task},f{pair},{},feasible\n", 1 + lost);
            rows += &format!("{who},{task},i{pair},{},infeasible\n", 2 - lost);
        }
    }
    let analysis = of_csv(&rows);
    let comparison = &analysis.contests[0];
    assert_eq!((comparison.groups[0].as_str(), comparison.wins), ("feasible", [51, 13]));
    assert_eq!(format!("{:.3e}", comparison.binomial_p.unwrap()), "9.405e-7");
    assert_eq!(analysis.pairs[3].wins, [7, 9]);
    assert_eq!(binomial_p(0, 0), 1.0);
}

#[test]
fn ties_in_pairs_follow_davidsons_closed_form() {
    // For two items the unpenalised estimate of the gap is ln(wins ÷ losses), whatever the ties.
    let outcomes = [(1, 2); 3].into_iter().chain([(2, 1)]).chain([(1, 1); 2]).cycle();
    let rows =
        outcomes.take(6000).enumerate().map(|(n, (a, b))| format!("{n},t,a,{a}\n{n},t,b,{b}\n"));
    let analysis = of_csv(&rows.collect::<String>());
    assert!((analysis.items[0].strength - analysis.items[1].strength - 3_f64.ln()).abs() < 1e-3);
    assert_eq!((analysis.items[0].score, analysis.pairs[0].ties), (4000.0, 2000));
}

#[test]
fn an_item_that_always_wins_stays_finite_and_uncertain() {
    let analysis = of_csv(&(0..12).map(|n| format!("{n},t,a,1\n{n},t,b,2\n")).collect::<String>());
    let Interval { low, high } = analysis.items[0].interval.unwrap();
    assert!(high < 10.0 && high - low > 1.0, "{low} to {high}");
}

#[test]
fn a_fixed_order_of_play_gets_no_position_term() {
    let rows = |flip: usize| {
        let two = |n: usize| {
            format!("{n},t,a,1,,{}\n{n},t,b,2,,{}\n", 1 + n * flip % 2, 2 - n * flip % 2)
        };
        of_csv(&(0..4).map(two).collect::<String>())
    };
    assert!(rows(0).position.is_none() && rows(1).position.is_some());
}

/// Simulated participants, who each rank every one of `tasks` in a random order of play.
struct Panel {
    participants: usize,
    strengths: &'static [f64],
    tasks: &'static [&'static [usize]],
    position: f64,
    /// How far each participant's own liking for a group strays, the same in all their answers.
    tastes: f64,
}

const STRENGTHS: &[f64] = &[0.9, 0.5, 0.1, -0.2, -0.4, -0.9];
const TASKS: &[&[usize]] =
    &[&[0, 1, 2, 3], &[2, 3, 4, 5], &[0, 5], &[1, 4], &[0, 3], &[2, 5], &[0, 1], &[4, 5]];

impl Panel {
    fn rank(&self, seed: u64) -> Rankings {
        let mut random = Random::seed_from_u64(seed);
        let mut builder = RankingsBuilder::default();
        for participant in 0..self.participants {
            let taste = self.tastes * random.random_range(-1.0..1.0);
            for (task, items) in self.tasks.iter().enumerate() {
                let mut items = items.to_vec();
                items.shuffle(&mut random);
                let last = (items.len() - 1) as f64;
                // Gumbel noise on each utility is what the Plackett–Luce model assumes.
                let enjoy = |(position, &item): (usize, &usize)| {
                    self.strengths[item]
                        + self.position * position as f64 / last
                        + taste * (item % 2) as f64
                        - (-random.random::<f64>().ln()).ln()
                };
                let enjoyed: Vec<f64> = items.iter().enumerate().map(enjoy).collect();
                for (position, item) in items.iter().enumerate() {
                    let ahead = enjoyed.iter().filter(|&&other| other > enjoyed[position]).count();
                    let row = Row {
                        number: 0,
                        participant: &participant.to_string(),
                        task: &task.to_string(),
                        item: &item.to_string(),
                        group: ["even", "odd"][item % 2],
                        rank: 1.0 + ahead as f64,
                        position: Some(position as f64),
                    };
                    builder.add(&row).unwrap();
                }
            }
        }
        builder.finish().unwrap()
    }

    /// The share of intervals, over many studies, that hold the truth.
    fn coverage(&self, studies: u64, truth: &[f64]) -> f64 {
        let covered = |seed| {
            let analysis = analyse(&self.rank(seed));
            let items = (0..self.strengths.len()).map(|i| standing(&analysis, &i.to_string()));
            let position = analysis.position.as_ref().unwrap().interval;
            let intervals = items.map(|item| item.interval).chain([position]).map(Option::unwrap);
            intervals.zip(truth).filter(|(each, v)| (each.low..each.high).contains(*v)).count()
        };
        (0..studies).into_par_iter().map(covered).sum::<usize>() as f64
            / (studies as usize * truth.len()) as f64
    }
}

#[test]
fn intervals_cover_about_95_percent() {
    for (participants, tastes) in [(10, 0.0), (30, 0.0), (10, 3.0), (30, 3.0)] {
        let panel =
            Panel { participants, strengths: STRENGTHS, tasks: TASKS, position: 0.5, tastes };
        let mut truth = [STRENGTHS, &[panel.position]].concat();
        if tastes > 0.0 {
            // Where tastes differ, the truth is what the whole population would give.
            let population = analyse(&Panel { participants: 40_000, ..panel }.rank(u64::MAX));
            truth = (0..6).map(|item| standing(&population, &item.to_string()).strength).collect();
            truth.push(population.position.unwrap().value);
        }
        let coverage = panel.coverage(300, &truth);
        println!("{participants} participants, tastes {tastes}: coverage {coverage:.3}");
        assert!((0.925..=0.98).contains(&coverage), "{participants}, {tastes}: {coverage}");
    }
}

#[test]
fn with_no_true_difference_the_test_rejects_about_5_percent_where_the_binomial_errs() {
    const STUDIES: u64 = 4000;
    const PAIRS: &[&[usize]] =
        &[&[0, 1], &[2, 3], &[4, 5], &[0, 3], &[2, 5], &[4, 1], &[0, 5], &[2, 1]];
    let rejections = |tasks, p_of: fn(&GroupComparison) -> f64| {
        let panel =
            Panel { participants: 30, strengths: &[0.0; 6], tasks, position: 0.5, tastes: 3.0 };
        let rejects = |&seed: &u64| p_of(&groups::contests(&panel.rank(seed))[0]) <= 0.05;
        (0..STUDIES).into_par_iter().filter(rejects).count() as f64 / STUDIES as f64
    };
    for tasks in [TASKS, PAIRS] {
        let rate = rejections(tasks, |comparison| comparison.permutation_p);
        println!("the permutation test rejects {rate}");
        assert!((0.035..=0.06).contains(&rate), "{rate}");
    }
    let naive = rejections(PAIRS, |comparison| 2.0 * comparison.binomial_p.unwrap());
    println!("the binomial test rejects {naive}");
    assert!(naive > 0.15);
}

#[test]
fn one_newton_step_gives_a_large_studys_standard_errors() {
    let panel =
        Panel { participants: 500, strengths: STRENGTHS, tasks: TASKS, position: 0.5, tastes: 3.0 };
    let model = Model::new(&panel.rank(1));
    let weights = model.weights(0..panel.participants);
    let fit = model.fit(&weights, &model.zeros());
    let quick = by_one_step(&model, &fit, &model.likelihood(&weights, &fit).factored());
    for (quick, exact) in quick.iter().zip(&by_refitting(&model, &fit)) {
        assert!((quick - exact).abs() <= 0.02 * exact, "{quick} against {exact}");
    }
}

#[test]
fn the_normal_approximation_takes_over_smoothly() {
    // With leads of ±1 the test is the sign test, whose exact value is the binomial's.
    for (wins, losses) in [(3100, 2900), (3400, 3200), (6000, 5800)] {
        let leads = [vec![1; wins], vec![-1; losses]].concat();
        let exact = 2.0 * binomial_p(wins as u64, (wins + losses) as u64);
        assert!((sign_flip_p(&leads) / exact - 1.0).abs() < 0.001);
    }
}

#[test]
fn means_and_correlations_agree_with_scipy() {
    let x = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0];
    let y = [2.0, 1.0, 4.0, 3.0, 7.0, 5.0, 6.0, 9.0, 7.0, 7.0];
    let near = |Interval { low, high }, [a, b]: [f64; 2]| (low - a).abs() + (high - b).abs() < 1e-5;
    let (mean, interval) = mean_with_interval(&y);
    assert!((mean - 5.1).abs() < 1e-12 && near(interval.unwrap(), [3.269966, 6.930034]));
    assert_eq!(mean_with_interval(&y[..9]).1, None);
    let points: Vec<_> = x.into_iter().zip(y).map(|(x, y)| (0, [x, y])).collect();
    let correlation = correlate(&points).unwrap();
    assert!((correlation.r - 0.853557).abs() < 1e-5);
    assert!(near(correlation.interval.unwrap(), [0.484092, 0.964721]));
    assert_eq!(correlate(&[(0, [0.1, 1.0]), (0, [0.1, 2.0]), (0, [0.1, 4.0])]), None);
    // Rising within each set, though falling between them.
    let sets = [(0, [0.0, 10.0]), (0, [1.0, 11.0]), (1, [10.0, 0.0]), (1, [11.0, 1.0])];
    assert_eq!(correlate(&sets).unwrap().r, 1.0);
}

fn any_rankings() -> impl Strategy<Value = Rankings> {
    let items = prop::sample::subsequence((0..6).collect::<Vec<u8>>(), 2..=6).prop_shuffle();
    let ranking = (0..12_u8, items, [0..3_u8, 0..3, 0..3, 0..3, 0..3, 0..3]);
    prop::collection::vec(ranking, 1..25).prop_map(|rankings| {
        let mut file = "participant,task,item,rank,position\n".to_owned();
        for (task, (who, items, marks)) in rankings.into_iter().enumerate() {
            for (position, item) in items.iter().enumerate() {
                let ahead = marks[..items.len()].iter().filter(|&&m| m < marks[position]).count();
                file += &format!("{who},{task},{item},{},{position}\n", ahead + 1);
            }
        }
        Rankings::from_csv(file.as_bytes()).unwrap()
    })
}

proptest! {
    #![proptest_config(cases(64))]

    #[test]
    fn any_rankings_with_ties_fit_to_a_maximum_and_share_out_their_points(data in any_rankings()) {
        let model = Model::new(&data);
        let weights = model.weights(0..data.participants);
        let fit = model.fit(&weights, &model.zeros());
        let maximum = model.likelihood(&weights, &fit).value;
        for (parameter, nudge) in (0..fit.len()).flat_map(|i| [(i, 1e-3), (i, -1e-3)]) {
            let mut near = fit.clone();
            near[parameter] += nudge;
            prop_assert!(model.likelihood(&weights, &near).value < maximum);
        }
        let Analysis { items, .. } = analyse(&data);
        prop_assert!(items.iter().map(|item| item.strength).sum::<f64>().abs() < 1e-6);
        prop_assert_eq!(items.iter().map(|item| 2.0 * item.score - item.out_of as f64).sum::<f64>(), 0.0);
    }

    #[test]
    fn the_permutation_test_counts_every_flip(leads in prop::collection::vec(-9..=9_i64, 0..11)) {
        let total = |signs: u32| leads.iter().zip(0..).map(|(lead, bit)| lead * (1 - 2 * i64::from(signs >> bit & 1))).sum::<i64>();
        let flips = 1_u32 << leads.len();
        let as_far = (0..flips).filter(|&signs| total(signs).abs() >= total(0).abs()).count();
        prop_assert_eq!(sign_flip_p(&leads), as_far as f64 / f64::from(flips));
    }
}
