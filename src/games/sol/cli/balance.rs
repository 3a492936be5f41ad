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
    Assessment, Assessor, BalancedSettings, Finding, Moves, Rebalance, Statistics, Suggester,
    findings,
};
use crate::games::sol::character::Character;
use crate::games::sol::character::genes::{Gene, Part};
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
    // Each is judged among the moves that it has, unless the file says otherwise.
    let settings_for =
        |character| args.settings.load_balanced(move |named| named.unwrap_or(Moves::of(character)));
    let settings: Vec<_> = characters.iter().map(settings_for).collect::<CliResult<_>>()?;
    let seed = args.simulation.seed.get()?;
    if let Some(path) = &args.repair {
        if characters.len() > 1 {
            return Err(CliError::bad_input("--repair", "takes one character at a time"));
        } else if path.exists() {
            return Err(CliError::bad_input(path.display(), "exists already; choose another name"));
        }
    }
    let engine = args.simulation.threads.engine()?;
    for (character, settings) in characters.iter().zip(settings) {
        let statistics = assess(character, &settings, args.matches, seed, engine)?;
        let assessment = Assessment::of(character, &statistics, &settings);
        let findings = findings(character, &statistics, &settings);
        let mut suggester = Suggester::new(character, &statistics, settings.clone(), seed, engine);
        let suggestion = progress::run(&mut suggester)?;
        if !args.simulation.json {
            print(character, &assessment)?;
            print_advice(&findings, suggestion.as_ref().map(|each| each.text.as_str()), args)?;
        }
        if let Some(path) = &args.repair {
            let repaired = match assessment.balanced {
                true => character.clone(),
                false => repair(character, &settings, seed, engine)?,
            };
            folder::write_whole(path, repaired.to_file())?;
            if !args.simulation.json {
                print_changes(character, &repaired)?;
            }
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

fn repair(
    character: &Character,
    settings: &BalancedSettings,
    seed: u64,
    engine: Engine,
) -> CliResult<Character> {
    let mut job = Rebalance::new(character.clone(), vec![], settings.clone(), seed, engine);
    progress::run(&mut job)?.ok_or_else(|| {
        CliError::system("--repair", "no balanced character was found nearby")
            .with_advice(format_args!("the seed was {seed}; try another, or ease the limits"))
    })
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

/// A replay's link runs to thousands of characters, so only the first is printed.
fn print_advice(findings: &[Finding], suggestion: Option<&str>, args: &Args) -> CliResult {
    findings.iter().try_for_each(|each| report::line(&each.text))?;
    match suggestion {
        Some(text) => report::outln!("Try this: {text}")?,
        None if findings.is_empty() || args.repair.is_some() => {}
        None => report::line("No change of one number clearly helped. --repair changes several.")?,
    }
    let shown = findings.iter().find_map(|each| Some((&each.text, each.replay.as_ref()?)));
    shown.map_or(Ok(()), |(text, code)| {
        report::outln!("A replay that shows \"{text}\", for the page or `solarium replay`:")?;
        report::outln!("  {}", args.base.url(code))
    })
}

/// Lists the genes that differ, by their names in a character file.
fn print_changes(before: &Character, after: &Character) -> CliResult {
    fn changes<P: Part>(name: &str, before: &P, after: &P) -> Vec<Vec<String>> {
        let row = |gene: &Gene<P>| {
            let decimals = if gene.whole { 0 } else { 2 };
            let [old, new] = [before, after].map(|it| format!("{:.decimals$}", (gene.get)(it)));
            (old != new).then(|| vec![format!("{name}: {}", gene.key), old, new])
        };
        P::GENES.iter().filter_map(row).collect()
    }
    let mut rows = changes("Body", before, after);
    for (old, new) in before.abilities.iter().zip(&after.abilities) {
        rows.extend(changes(&old.name, old, new));
    }
    match rows.is_empty() {
        true => report::line("Nothing needed to change."),
        false => report::table(&["", "was", "now"], rows),
    }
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
