//! What a MISSION argument stands for, and how a mission is printed and saved.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::Serialize;

use crate::cli::error::CliResult;
use crate::cli::input::load_content;
use crate::cli::{folder, report};
use crate::game::Content;
use crate::games::waves::MAX_FILE_BYTES;
use crate::games::waves::design::Method;
use crate::games::waves::evolve::Report;
use crate::games::waves::formula::Measures;
use crate::games::waves::mission::Mission;
use crate::games::waves::rules::ENEMIES;
use crate::games::waves::wave::Wave;

pub const HELP: &str = "A mission's JSON or CSV file, or its share link";

pub fn load(argument: &Path) -> CliResult<Mission> {
    load_content(argument, MAX_FILE_BYTES)
}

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
    /// Before the work starts, so that none is lost to a bad `--out`.
    pub fn check(&self) -> CliResult {
        let Some(out) = &self.out else { return Ok(()) };
        if out.exists() {
            return Err(folder::refuse(out, "exists already; choose another name"));
        }
        folder::check_writable(folder::parent_of(out))
    }

    /// It is printed even if it cannot be saved.
    pub fn deliver(&self, mission: &Mission) -> CliResult {
        self.save(mission).and(self.print(mission))
    }

    fn save(&self, mission: &Mission) -> CliResult {
        let Some(out) = &self.out else { return Ok(()) };
        let is_csv = out.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("csv"));
        folder::write_whole(out, if is_csv { mission.to_csv() } else { mission.to_file() })
    }

    fn print(&self, mission: &Mission) -> CliResult {
        let (design, waves) = (mission.design(), &mission.waves);
        let report = |(index, wave)| design.slot(index, waves.len()).report(wave);
        let reports: Vec<Report> = waves.par_iter().enumerate().map(report).collect();
        if self.json {
            let line =
                |(wave, report)| Line { genes: Wave::genes(wave), report, seed: design.seed };
            return waves.iter().zip(&reports).map(line).try_for_each(|line| report::json(&line));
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
        let kinds: Vec<String> =
            kinds.map(|(count, enemy)| format!("{count} {}", enemy.name)).collect();
        let difficulty = |value: f64, is_judged: bool| {
            if is_judged {
                format!("{value:.3} ({:.3})", target.difficulty)
            } else {
                format!("{value:.3}")
            }
        };
        vec![
            format!("{number:>3}  {}", kinds.join(", ")),
            difficulty(achieved.difficulty, !by_play),
            format!("{:.3} ({:.3})", achieved.intensity, target.intensity),
            difficulty(played.difficulty, by_play),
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
