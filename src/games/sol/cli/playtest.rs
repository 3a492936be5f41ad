//! `solarium playtest`: simulated people try the page's runs, its breeding by hand and its duels.

use rayon::prelude::*;

use super::duels;
use crate::cli::error::CliResult;
use crate::cli::{progress, report, simulation};
use crate::game::Job;
use crate::games::sol::breeding::next_brood;
use crate::games::sol::breeding::playtest::{BROODS, visits};
use crate::games::sol::gauntlet::playtest::{
    PlayedFight, PlayedRun, Policy, SKILLS, find_first_foes, habit_trials, play_runs,
};
use crate::games::sol::gauntlet::{FIRST_FOES, ROUNDS};
use crate::games::sol::measure::Engine;

/// Have simulated people play runs, breed fighters by hand, or duel
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium playtest runs --count 20 --seed 1")]
pub struct Args {
    what: What,
    /// How many of each sort [default: 200 runs, 100 habits, 20 tastes, 1000 duels]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=10_000))]
    count: Option<u16>,
    #[command(flatten)]
    simulation: simulation::Options,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum What {
    /// Players of three skills play whole runs
    Runs,
    /// A player with a habit meets the foe that was bred to punish it
    Habits,
    /// Visitors with hidden tastes breed, with and without the learning of taste
    Tastes,
    /// Find the first foes that suit each starter, for the table in the source
    FirstFoes,
    /// Two players duel over networks with delay, loss and reordering
    Duels,
}

pub fn run(Args { what, count, simulation }: &Args) -> CliResult {
    let seed = simulation.seed.get()?;
    simulation.threads.start()?;
    let (default, steps_for_each) = [
        (200, 3),
        (100, 1),
        (20, 4 * BROODS),
        (FIRST_FOES.len(), 1),
        (1000, duels::NETWORKS.len()),
    ][*what as usize];
    let count = count.map_or(default, usize::from);
    let bar = progress::in_percent();
    bar.set_length((count * steps_for_each) as u64);
    let step = || bar.inc(1);
    match what {
        What::Runs => {
            let runs = play_runs(count, seed, step);
            bar.finish_and_clear();
            if simulation.json { runs.iter().try_for_each(report::json) } else { print_runs(&runs) }
        }
        What::Habits => {
            let trials = habit_trials(count, seed, step);
            bar.finish_and_clear();
            if simulation.json {
                trials.iter().try_for_each(report::json)
            } else {
                let [seeded, bred]: [Vec<_>; 2] =
                    trials.iter().map(|it| (it.against_seeded, it.against_bred)).unzip().into();
                let row = |name: &str, all: Vec<[f64; 2]>| {
                    let column = |of: fn(&[f64; 2]) -> f64| estimate(all.iter().map(of), 100.0);
                    vec![
                        name.into(),
                        column(|it| it[0]),
                        column(|it| it[1]),
                        column(|it| it[0] - it[1]),
                    ]
                };
                let header = ["foe", "% won without the habit", "with it", "its cost"];
                report::table(&header, [row("from the seed", seeded), row("bred", bred)])
            }
        }
        What::Duels => {
            let all = duels::play(count, seed, step);
            bar.finish_and_clear();
            if simulation.json { all.iter().try_for_each(report::json) } else { duels::print(&all) }
        }
        What::FirstFoes => {
            let rows = (0..FIRST_FOES.len()).into_par_iter().map(find_first_foes);
            let table: Vec<[u8; 3]> = rows.inspect(|_| step()).collect();
            bar.finish_and_clear();
            return report::json(&table);
        }
        What::Tastes => {
            let engine = Engine::single();
            let all = visits(count, seed, &|parents, taste, seed| {
                step();
                next_brood(parents, taste, seed, engine).finish()
            });
            bar.finish_and_clear();
            if simulation.json {
                all.iter().try_for_each(report::json)
            } else {
                let rows = all.chunks(count).map(|sort| {
                    vec![
                        name_of(&sort[0].taste),
                        estimate(sort.iter().map(|it| it.with_learning), 1.0),
                        estimate(sort.iter().map(|it| it.without_learning), 1.0),
                        estimate(sort.iter().map(|it| it.with_learning - it.without_learning), 1.0),
                    ]
                });
                report::table(&["hidden taste", "with learning", "without", "gain"], rows)
            }
        }
    }?;
    report::note(format_args!("All are simulated, with seed {seed}. ± is a 95% interval."));
    Ok(())
}

fn name_of(variant: &impl serde::Serialize) -> String {
    serde_json::json!(variant).as_str().unwrap_or_default().to_owned()
}

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), it| (sum + it, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

/// A mean with its 95% interval, both multiplied by `scale`.
fn estimate(values: impl Iterator<Item = f64> + Clone, scale: f64) -> String {
    let (count, decimals) = (values.clone().count() as f64, if scale > 1.0 { 1 } else { 2 });
    let Some(middle) = mean(values.clone()) else { return "-".into() };
    let squares: f64 = values.map(|it| (it - middle).powi(2)).sum();
    let margin = 1.96 * (squares / (count - 1.0).max(1.0) / count).sqrt();
    format!("{:.decimals$} ± {:.decimals$}", scale * middle, scale * margin)
}

fn percent(flags: impl Iterator<Item = bool>) -> String {
    mean(flags.map(f64::from)).map_or("-".into(), |share| format!("{:.0}%", 100.0 * share))
}

fn print_runs(all: &[PlayedRun]) -> CliResult {
    let by_skill: Vec<&[PlayedRun]> = all.chunks(all.len() / SKILLS.len()).collect();
    let minutes = |run: &PlayedRun| run.fights.iter().map(|it| f64::from(it.seconds) / 60.0).sum();
    let rows = by_skill.iter().map(|runs| {
        vec![
            name_of(&runs[0].skill),
            percent(runs.iter().map(|run| run.fights[0].won)),
            percent(runs.iter().map(|run| run.wins == ROUNDS)),
            estimate(runs.iter().map(|run| run.wins as f64), 1.0),
            estimate(runs.iter().map(|run| run.fights.len() as f64), 1.0),
            estimate(runs.iter().map(minutes), 1.0),
        ]
    });
    report::table(
        &["player", "first fight won", "run won", "wins", "fights", "minutes of fighting"],
        rows,
    )?;

    let fights_of = |runs: &'_ [PlayedRun]| -> Vec<PlayedFight> {
        runs.iter().flat_map(|run| run.fights.clone()).collect()
    };
    let names = SKILLS.map(|skill| name_of(&skill));
    let header = |first: &'static str| [first, &names[0], &names[1], &names[2]];
    let rows = (1..=ROUNDS).map(|round| {
        let won = |runs: &&[PlayedRun]| {
            percent(fights_of(runs).iter().filter(|it| it.round == round).map(|it| it.won))
        };
        [round.to_string()].into_iter().chain(by_skill.iter().map(won)).collect()
    });
    report::outln!("\n{}", report::format_table(&header("fights won in round"), rows))?;

    let rows = Policy::ALL.map(|policy| {
        let wins = |runs: &&[PlayedRun]| {
            estimate(runs.iter().filter(|it| it.policy == policy).map(|it| it.wins as f64), 1.0)
        };
        [name_of(&policy)].into_iter().chain(by_skill.iter().map(wins)).collect()
    });
    report::outln!("\n{}", report::format_table(&header("wins, by the way of choosing"), rows))?;

    let fights = fights_of(all);
    let count = |test: fn(&PlayedFight) -> bool| fights.iter().filter(|it| test(it)).count();
    report::outln!(
        "\nOf {} foes tried, {} were unbeatable and {} harmless. Of {} fights, {} ran out of time.",
        count(|it| it.beatable.is_some()),
        count(|it| it.beatable == Some(false)),
        count(|it| it.harmful == Some(false)),
        fights.len(),
        count(|it| it.timed_out),
    )
}
