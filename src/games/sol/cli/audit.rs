//! `solarium audit`: looks for needless abilities and for exploits.

use std::path::PathBuf;

use serde::Serialize;

use super::balance::{self, percent};
use super::{character, settings};
use crate::cli::error::CliResult;
use crate::cli::{progress, report, simulation};
use crate::game::Job;
use crate::games::sol::atlas::{AtlasSettings, Worth, weigh_abilities};
use crate::games::sol::audit::{Audit, AuditResult, DEFAULT_REPEATS, MAX_REPEATS};
use crate::games::sol::balanced::{Assessment, Assessor, BalancedSettings};

/// Look for needless abilities, and for what a strong player could exploit
#[derive(clap::Args)]
pub struct Args {
    #[arg(required = true, value_name = "CHARACTER", help = character::HELP)]
    characters: Vec<PathBuf>,
    /// The strong player's matches against each opponent, whole and with each ability alone
    #[arg(long, value_name = "N", default_value_t = DEFAULT_REPEATS, value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_REPEATS)))]
    repeats: u32,
    #[command(flatten)]
    settings: settings::Source,
    #[command(flatten)]
    simulation: simulation::Options,
}

/// What `--json` prints for each character.
#[derive(Serialize)]
struct Line<'a> {
    name: &'a str,
    worths: &'a [Worth],
    #[serde(flatten)]
    verdicts: &'a AuditResult,
    balance: &'a Assessment,
    seed: u64,
}

pub fn run(args: &Args) -> CliResult {
    let characters = character::load_all(&args.characters)?;
    let (settings, seed) = (args.settings.load()?, args.simulation.seed.get()?);
    let engine = args.simulation.threads.engine()?;
    for character in &characters {
        let mut balanced = BalancedSettings::suiting(character);
        if settings.opponents != AtlasSettings::default().opponents {
            balanced.base.opponents.clone_from(&settings.opponents);
        }
        let statistics = balance::assess(character, &balanced, Assessor::MATCHES, seed, engine)?;
        let balance = &Assessment::of(character, &statistics, &balanced);
        let worths = weigh_abilities(character.clone(), settings.clone(), seed, engine).finish();
        let mut audit =
            Audit::new(character, &settings.opponents, args.repeats, seed, engine.threads);
        let verdicts = progress::run(&mut audit)?;
        let name = &character.name;
        if args.simulation.json {
            report::json(&Line { name, worths: &worths, verdicts: &verdicts, balance, seed })?;
            continue;
        }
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
        report::outln!("{name} wins {} in strong hands{overpowered}.", percent(verdicts.whole))?;
        let header = ["", "adds to its wins", "", "wins alone, in strong hands", ""];
        report::table(&header, worths.iter().enumerate().map(row))?;
        let verdict = if balance.balanced { "balanced" } else { "not balanced" };
        report::outln!("The learned players find it {verdict}.")?;
        for flaw in &balance.flaws {
            report::outln!("  {}", flaw.sentence(character, &statistics, &balanced))?;
        }
        report::line("")?;
    }
    if !args.simulation.json {
        report::outln!("± is a standard error. The seed was {seed}.")?;
    }
    Ok(())
}
