//! `solarium balance`: says whether characters are balanced in skilled hands, and what to change.

use std::path::PathBuf;

use serde::Serialize;

use super::{character, settings};
use crate::cli::error::{CliError, CliResult};
use crate::cli::link::BaseFlag;
use crate::cli::{folder, progress, report, simulation};
use crate::game::Content;
use crate::games::sol::audit::Share;
use crate::games::sol::balanced::{
    Assessment, Assessor, BalancedSettings, Finding, Rebalance, Statistics, Suggester, findings,
};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, MAX_REPEATS};
use crate::share::Link;

/// Say whether characters are balanced in skilled hands, what is wrong, and what to change
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium balance mine.json --repair better.json")]
pub struct Args {
    #[arg(required = true, value_name = "CHARACTER", help = character::HELP)]
    characters: Vec<PathBuf>,
    /// Matches with all three abilities; each smaller set plays half as many
    #[arg(long, value_name = "N", default_value_t = Assessor::MATCHES, value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_REPEATS)))]
    matches: u32,
    /// Look for a balanced character near the given one, and write it to this new file
    #[arg(long, value_name = "FILE")]
    repair: Option<PathBuf>,
    #[command(flatten)]
    base: BaseFlag,
    #[command(flatten)]
    settings: settings::Source,
    #[command(flatten)]
    simulation: simulation::Options,
}

/// What `--json` prints for each character.
#[derive(Serialize)]
struct Line<'a> {
    name: &'a str,
    #[serde(flatten)]
    assessment: Assessment,
    findings: Vec<Finding>,
    /// A change that helps, with the link code of the changed character.
    suggestion: Option<serde_json::Value>,
    repaired: Option<&'a PathBuf>,
    seed: u64,
}

pub fn run(args: &Args) -> CliResult {
    let characters = character::load_all(&args.characters)?;
    let (settings, seed) = (args.settings.load_balanced()?, args.simulation.seed.get()?);
    if let Some(path) = &args.repair {
        if characters.len() > 1 {
            return Err(CliError::bad_input("--repair", "takes one character at a time"));
        } else if path.exists() {
            return Err(CliError::bad_input(path.display(), "exists already; choose another name"));
        }
    }
    let engine = args.simulation.threads.engine()?;
    for character in &characters {
        let statistics = assess(character, &settings, args.matches, seed, engine)?;
        let assessment = Assessment::of(character, &statistics, &settings);
        let findings = findings(character, &statistics, &settings);
        let mut suggester = Suggester::new(character, &statistics, settings.clone(), seed, engine);
        let suggestion = progress::run(&mut suggester)?;
        if !args.simulation.json {
            print(character, &assessment)?;
            for Finding { text, replay, .. } in &findings {
                report::line(text)?;
                replay.iter().try_for_each(|code| report::outln!("  {}", args.base.url(code)))?;
            }
            suggestion.iter().try_for_each(|each| report::outln!("Try this: {}", each.text))?;
        }
        if let Some(path) = &args.repair {
            let mut job = Rebalance::new(character.clone(), vec![], settings.clone(), seed, engine);
            let failed = || CliError::system("--repair", "no balanced character was found nearby");
            let found = progress::run(&mut job)?.ok_or_else(|| failed().with_seed_advice(seed))?;
            folder::write_whole(path, found.to_file())?;
        }
        if args.simulation.json {
            let suggestion = suggestion.map(
                |each| serde_json::json!({ "text": each.text, "code": each.character.code() }),
            );
            let (name, repaired) = (&character.name, args.repair.as_ref());
            report::json(&Line { name, assessment, findings, suggestion, repaired, seed })?;
        } else {
            let wrote = |path: &PathBuf| format!("A balanced version is in {}.\n", path.display());
            report::line(args.repair.as_ref().map(wrote).unwrap_or_default())?;
        }
    }
    if !args.simulation.json {
        report::outln!("A draw counts as half a win. ± is a standard error. The seed was {seed}.")?;
    }
    Ok(())
}

pub fn assess(
    character: &Character,
    settings: &BalancedSettings,
    matches: u32,
    seed: u64,
    engine: Engine,
) -> CliResult<Statistics> {
    let mut job = Assessor::new(std::slice::from_ref(character), settings, matches, seed, engine);
    Ok(progress::run(&mut job)?.remove(0))
}

pub fn percent(Share { value, error }: Share) -> String {
    format!("{:.0}% ± {:.0}", 100.0 * value, 100.0 * error)
}

fn print(character: &Character, assessment: &Assessment) -> CliResult {
    let Assessment { balanced, whole, alone, without, casts, .. } = assessment;
    let verdict = if *balanced { "balanced" } else { "not balanced" };
    report::outln!("{} is {verdict}, and wins {}.", character.name, percent(*whole))?;
    let row = |slot: usize| {
        let [alone, without] =
            [alone, without].map(|all| all[slot].map(percent).unwrap_or_default());
        let casts = format!("{:.0}%", 100.0 * casts[slot]);
        vec![character.abilities[slot].name.clone(), casts, alone, without]
    };
    report::table(&["", "of its casts", "wins alone", "wins without it"], (0..3).map(row))
}
