//! What a MISSION argument stands for, and how a mission is printed and saved.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::Serialize;

use crate::cli::error::CliResult;
use crate::cli::input::load_content;
use crate::cli::{folder, report};
use crate::game::Content;
use crate::games::waves::evolve::Report;
use crate::games::waves::{ENEMIES, MAX_FILE_BYTES, Measures, Method, Mission, Wave};

pub const HELP: &str = "A mission's JSON or CSV file, or its share link";

pub fn load(argument: &Path) -> CliResult<Mission> {
    load_content(argument, MAX_FILE_BYTES)
}

// The flags that say how a mission is printed and saved.
#[derive(clap::Args)]
pub struct Output {
    /// Also save the mission in this new file: CSV if its name ends in .csv, and else JSON
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print JSON, one object for each wave
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Line<'a> {
    genes: &'a [u8],
    #[serde(flatten)]
    report: &'a Report,
    seed: u64,
}

impl Output {
    /// Call this before the work starts, so that no work is lost to a bad `--out`.
    pub fn check(&self) -> CliResult {
        let Some(out) = &self.out else { return Ok(()) };
        if out.exists() {
            return Err(folder::refuse(out, "exists already; choose another name"));
        }
        folder::check_writable(folder::parent_of(out))
    }

    /// The mission is printed even if it cannot be saved.
    pub fn save_and_print(&self, mission: &Mission) -> CliResult {
        self.save(mission).and(self.print(mission))
    }

    fn save(&self, mission: &Mission) -> CliResult {
        let Some(out) = &self.out else { return Ok(()) };
        let is_csv = out.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("csv"));
        folder::write_whole(out, if is_csv { mission.to_csv() } else { mission.to_file() })
    }

    fn print(&self, mission: &Mission) -> CliResult {
        let (design, waves) = (mission.design(), &mission.waves);
        let report = |(index, wave)| design.problem(index, waves.len()).report(wave);
        let reports: Vec<Report> = waves.par_iter().enumerate().map(report).collect();
        if self.json {
            let mut pairs = waves.iter().map(Wave::genes).zip(&reports);
            let seed = design.seed;
            return pairs
                .try_for_each(|(genes, report)| report::json(&Line { genes, report, seed }));
        }
        table(waves, &reports, design.algorithm == Method::Played)?;
        if mission.design.is_some() {
            report::outln!("The seed was {}.", design.seed)?;
        }
        Ok(())
    }
}

fn table(waves: &[Wave], reports: &[Report], by_play: bool) -> CliResult {
    let row = |((wave, report), number): ((&Wave, &Report), usize)| {
        let Report { target, achieved, played, error, penalty, .. } = report;
        let kinds = wave.totals().into_iter().zip(ENEMIES).filter(|&(count, _)| count > 0);
        let kinds: Vec<_> = kinds.map(|(n, enemy)| format!("{n} {}", enemy.name)).collect();
        let suffix = format!(" ({:.3})", target.difficulty);
        let (formula_target, played_target) = if by_play { ("", &*suffix) } else { (&*suffix, "") };
        vec![
            format!("{number:>3}  {}", kinds.join(", ")),
            format!("{:.3}{formula_target}", achieved.difficulty),
            format!("{:.3} ({:.3})", achieved.intensity, target.intensity),
            format!("{:.3}{played_target}", played.difficulty),
            format!("{error:.3}"),
            penalty.to_string(),
        ]
    };
    let header = ["wave", "difficulty", "intensity", "played", "error", "penalty"];
    report::table(&header, waves.iter().zip(reports).zip(1..).map(row))?;
    report::line(
        "\nTargets are in brackets. \"Played\" is the share of the fort that computer players lose.",
    )?;
    for (report, number) in reports.iter().zip(1..) {
        if let Some(Measures { difficulty, intensity }) = report.nearest {
            report::outln!(
                "No wave can meet target {number}; the nearest has difficulty {difficulty:.3} and intensity {intensity:.3}."
            )?;
        }
    }
    Ok(())
}
