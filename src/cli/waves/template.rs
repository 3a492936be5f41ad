use crate::cli::failure::{Failure, Outcome};
use crate::cli::report;
use crate::cli::simulation::Seed;
use crate::study::templates::survey;

/// Evolve waves for the published survey, and print it as a study file
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium waves template --seed 1 > study.json")]
pub struct Args {
    #[command(flatten)]
    seed: Seed,
}

pub fn run(Args { seed }: &Args) -> Outcome {
    let drawn = seed.get()?;
    let study = survey(drawn).map_err(|fault| Failure::system("making the study", fault))?;
    seed.mention(drawn);
    report::line(study.to_file().trim_end())
}
