use std::path::PathBuf;

use serde::Serialize;

use super::failure::Outcome;
use super::simulation::{self, progress};
use super::{brief, character, report};
use crate::games::sol::atlas::{Worth, weigh_abilities};
use crate::games::sol::audit::{Audit, MAX_REPEATS, Share, USUAL_REPEATS, Verdicts};

/// Look for needless abilities, and for what a strong player could exploit
#[derive(clap::Args)]
pub struct Args {
    #[arg(required = true, value_name = "CHARACTER", help = character::HELP)]
    characters: Vec<PathBuf>,
    /// The strong player's matches against each opponent, whole and with each ability alone
    #[arg(long, value_name = "N", default_value_t = USUAL_REPEATS, value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_REPEATS)))]
    repeats: u32,
    #[command(flatten)]
    brief: brief::Source,
    #[command(flatten)]
    simulation: simulation::Options,
}

#[derive(Serialize)]
struct Line<'a> {
    name: &'a str,
    worths: &'a [Worth],
    #[serde(flatten)]
    verdicts: &'a Verdicts,
    seed: u64,
}

pub fn run(args: &Args) -> Outcome {
    let characters = character::load_all(&args.characters)?;
    let (brief, seed, engine) =
        (args.brief.load()?, args.simulation.seed.get()?, args.simulation.threads.engine()?);
    for character in &characters {
        let worths = weigh_abilities(character.clone(), brief.clone(), seed, engine)
            .advance(&|| true)
            .unwrap_or_default();
        let mut audit = Audit::new(character, &brief.opponents, args.repeats, seed, engine.threads);
        let verdicts = progress::finish(|keep_going| (audit.advance(keep_going), audit.done()));
        if args.simulation.json {
            report::json(&Line {
                name: &character.name,
                worths: &worths,
                verdicts: &verdicts,
                seed,
            })?;
            continue;
        }
        let percent =
            |Share { value, error }| format!("{:.0}% ± {:.0}", 100.0 * value, 100.0 * error);
        let flag = |raised: bool, word: &str| if raised { word.to_owned() } else { String::new() };
        let row = |(slot, worth): (usize, &Worth)| {
            vec![
                character.abilities[slot].name.clone(),
                format!("{:+.0}% ± {:.0}", 100.0 * worth.value, 100.0 * worth.error),
                flag(worth.needless, "needless"),
                percent(verdicts.alone[slot]),
                flag(verdicts.tricks.contains(&slot), "one trick"),
            ]
        };
        let overpowered = flag(verdicts.overpowered, ": overpowered");
        report::line(format_args!(
            "{} wins {} in strong hands{overpowered}.",
            character.name,
            percent(verdicts.whole)
        ))?;
        report::table(
            &["", "adds to its wins", "", "wins alone, in strong hands", ""],
            worths.iter().enumerate().map(row),
        )?;
        report::line("")?;
    }
    if args.simulation.json {
        Ok(())
    } else {
        report::line(format_args!("± is a standard error. The seed was {seed}."))
    }
}
