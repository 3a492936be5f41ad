//! `solarium study template`: evolves the characters for Skjærseth and Vinje's study.

use std::collections::BTreeMap;

use super::settings;
use crate::cli::error::{CliError, CliResult};
use crate::cli::{progress, report, simulation};
use crate::games::sol::evolve::{Member, NoveltyRun, NoveltySettings};
use crate::games::sol::study_template::{GradedCharacter, published};

/// Evolve characters, and print the published study's protocol for them as a study file
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium study template --seed 1 > study.json")]
pub struct Args {
    #[command(flatten)]
    player: settings::Player,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(Args { player, simulation }: &Args) -> CliResult {
    let seed = simulation.seed.get()?;
    let refuse =
        |error| CliError::bad_input(format!("--seed {seed}"), format!("{error}; try another seed"));
    let settings = NoveltySettings { player: player.profile(), ..NoveltySettings::DEFAULT };
    let mut run = NoveltyRun::new(settings, seed, simulation.threads.engine()?).map_err(refuse)?;
    let bar = progress::of_matches(settings.games());
    // Keep the last generation's feasible characters, and the latest of each lower feasibility.
    let (mut feasible, mut graded) = (Vec::new(), BTreeMap::new());
    for generation in run.generations() {
        bar.inc(settings.games() / u64::from(settings.generations));
        feasible = generation.feasible().to_vec();
        let others = generation.members.into_iter().skip(feasible.len());
        graded.extend(others.map(|member| (member.measurement.feasibility.to_bits(), member)));
    }
    bar.finish_and_clear();
    let entry = |Member { character, measurement }: &Member| GradedCharacter {
        playable: character.into(),
        feasibility: measurement.feasibility,
    };
    let pool: Vec<GradedCharacter> = feasible.iter().chain(graded.values()).map(entry).collect();
    let study = published(&pool).map_err(refuse)?;
    simulation.seed.report_if_drawn(seed);
    if simulation.json { report::json(&study) } else { report::line(study.to_file().trim_end()) }
}
