//! `solarium gallery`: evolves a set of unlike characters, like those that come with the game.

use std::path::PathBuf;

use serde_json::json;

use super::settings::{self, Search};
use super::{balance, balanced, map_run, output};
use crate::cli::error::CliResult;
use crate::cli::journal::{Journal, Resume, SeedSource};
use crate::cli::{progress, report, simulation};
use crate::game::Job;
use crate::games::sol::atlas::{AtlasSettings, gallery, weigh_abilities};
use crate::games::sol::audit::{Audit, DEFAULT_REPEATS, Share};
use crate::games::sol::balanced::gallery::Picker;
use crate::games::sol::balanced::{self as search, Assessment, Assessor, BalancedSettings, Moves};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::map_run::MapRun;
use crate::games::sol::measure::{CRITERIA, Engine};

/// Evolve a set of unlike characters, each checked again on fresh matches
#[derive(clap::Args)]
pub struct Args {
    /// An empty or new folder for their files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The search; balanced also audits each character, which takes about 15 seconds
    #[arg(long, value_enum, default_value_t = Search::Atlas, ignore_case = true)]
    algorithm: Search,
    /// How many to look for; each adds 10,000 matches to the search, or 25,000 with all moves
    #[arg(long, value_name = "N", default_value_t = 24, value_parser = clap::value_parser!(u8).range(1..=100))]
    count: u8,
    #[command(flatten)]
    moves: settings::MovesFlag,
    #[command(flatten)]
    resume: Resume,
    #[command(flatten)]
    player: settings::Player,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(args: &Args) -> CliResult {
    match args.algorithm {
        Search::Atlas => args.moves.refuse().and_then(|()| from_atlas(args)),
        Search::Balanced => from_balanced(args),
    }
}

fn from_balanced(Args { out, count, moves, resume, player, simulation, .. }: &Args) -> CliResult {
    let settings =
        player.judge(BalancedSettings::new(moves.or(settings::unfinished_moves(out))(None)))?;
    let mut header = json!({ "command": "gallery", "count": count, "algorithm": "balanced" });
    header["player"] = json!(settings.base.player);
    settings::write_moves(&mut header, settings.moves());
    let mut journal = Journal::in_folder(out, header, SeedSource::of(&simulation.seed)?, resume)?;
    let (seed, engine) = (journal.seed, simulation.threads.engine()?);
    let mut picker = search_for((*count).into(), &settings, engine, &mut journal)?;
    let (mut characters, mut assessments) = (Vec::<Character>::new(), Vec::new());
    for index in 0.. {
        let Some(each) = picker.take().filter(|_| characters.len() < usize::from(*count)) else {
            break;
        };
        let statistics = balance::assess(&each, &settings, 2 * Assessor::MATCHES, !seed, engine)?;
        if characters.iter().all(|other| other.name != each.name)
            && search::gallery::is_beyond_doubt(&statistics, &settings)
            && journal.step(&format!("audit {index}"), || {
                passes_audit(&each, settings.moves(), seed, engine)
            })?
        {
            picker.keep();
            assessments.push(Assessment::of(&each, &statistics, &settings));
            characters.push(each);
        }
    }
    let paths = output::save_characters(out, &characters, journal)?;
    if simulation.json {
        return report::json(&json!({ "characters": paths, "seed": seed }));
    }
    balanced::print(&settings.axes, characters.iter().map(|each| &each.name), &assessments)?;
    report::outln!("\n{} of {count} found, with seed {seed}.", characters.len())
}

fn search_for(
    count: usize,
    settings: &BalancedSettings,
    engine: Engine,
    journal: &mut Journal,
) -> CliResult<Picker> {
    if settings.moves() == Moves::Classic {
        let config = search::gallery::classic_config(count, settings.clone(), journal.seed);
        let archive = map_run::run_journalled(config, engine, journal)?;
        return Ok(Picker::farthest_first(&archive, settings));
    }
    let mut picker = Picker::default();
    let configs = search::gallery::configs(count, settings, journal.seed);
    for (index, config) in configs.into_iter().enumerate() {
        let found = journal.step(&format!("search {index}"), || {
            let archive =
                map_run::run(MapRun::new(config, Default::default(), engine), |_| Ok(()))?;
            Ok(search::gallery::results(&archive, settings))
        })?;
        found.into_iter().for_each(|(character, bins)| picker.add(character, &bins));
    }
    Ok(picker)
}

/// Whether it is so far from each of the audit's flags that an audit with another seed will agree.
fn passes_audit(character: &Character, moves: Moves, seed: u64, engine: Engine) -> CliResult<bool> {
    const MAX_ALONE: f64 = 0.45;
    let worths =
        weigh_abilities(character.clone(), AtlasSettings::default(), seed, engine).finish();
    if worths.iter().any(|worth| worth.value < 0.0) {
        return Ok(false);
    }
    let audit = |seed| Audit::new(character, designed(), DEFAULT_REPEATS, seed, engine.threads);
    let has_no_trick = |alone: &[Share]| alone.iter().all(|each| each.value <= MAX_ALONE);
    if moves == Moves::Classic {
        let result = progress::run(&mut audit(seed))?;
        return Ok((0.3..=0.7).contains(&result.whole.value) && has_no_trick(&result.alone));
    }
    // Most fail on their strength, which a quarter of an audit's matches can tell.
    let first = progress::run(&mut audit(!seed).whole_only())?.whole.value;
    if !(0.3..=0.7).contains(&first) {
        return Ok(false);
    }
    let result = progress::run(&mut audit(seed))?;
    Ok((0.35..=0.65).contains(&first.midpoint(result.whole.value)) && has_no_trick(&result.alone))
}

fn from_atlas(Args { out, count, resume, player, simulation, .. }: &Args) -> CliResult {
    let settings = json!({ "command": "gallery", "count": count, "player": player.profile() });
    let mut journal = Journal::in_folder(out, settings, SeedSource::of(&simulation.seed)?, resume)?;
    let (seed, engine) = (journal.seed, simulation.threads.engine()?);
    let config = gallery::config((*count).into(), player.profile(), seed);
    let archive = map_run::run_journalled(config.clone(), engine, &mut journal)?;
    let (characters, measurements): (Vec<_>, Vec<_>) =
        gallery::select(&config, &archive, (*count).into(), engine).into_iter().unzip();
    let paths = output::save_characters(out, &characters, journal)?;
    if simulation.json {
        return report::json(&json!({ "characters": paths, "seed": seed }));
    }
    output::measurements(&CRITERIA, characters.iter().map(|each| &each.name), &measurements)?;
    report::outln!("\n{} of {count} found, with seed {seed}.", characters.len())
}
