//! `solarium waves survey`.

use std::path::PathBuf;

use crate::cli::error::CliResult;
use crate::cli::input::load_file;
use crate::cli::report;
use crate::games::waves::survey::{Ratings, Survey, SurveyedWave};
use crate::study::MAX_CSV_BYTES;

/// Give the means and correlations of a survey in the published layout
#[derive(clap::Args)]
pub struct Args {
    /// With the columns participant, wave, target_difficulty, target_intensity, rated_difficulty,
    /// rated_intensity and guessed_author
    #[arg(value_name = "FILE.csv")]
    file: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(Args { file, json }: &Args) -> CliResult {
    let survey = load_file(file, MAX_CSV_BYTES, Survey::from_csv)?;
    if *json {
        return report::json(&survey);
    }
    let row = |wave: &SurveyedWave| {
        let scale = |Ratings { target, mean, sd }| {
            let spread = if sd.is_nan() { String::new() } else { format!(" ± {sd:.2}") };
            [target.to_string(), format!("{mean:.2}{spread}")]
        };
        let votes = format!("{} of {}", wave.human_votes, wave.answers);
        let [difficulty, intensity] = [wave.difficulty, wave.intensity].map(scale);
        [&[wave.wave.to_string()][..], &difficulty, &intensity, &[votes]].concat()
    };
    let header = ["wave", "target", "difficulty", "target", "intensity", "said human"];
    report::table(&header, survey.waves.iter().map(row))?;
    let r = |r: Option<f64>| r.map_or("no r".to_owned(), |r| format!("r = {r:.2}"));
    report::line("\n± is a standard deviation. Correlations are over the waves' means.")?;
    let scales = [("Difficulty", &survey.difficulty), ("Intensity", &survey.intensity)];
    for (name, scale) in scales {
        report::outln!("{name} against its target: {:+.2}, {}", scale.excess, r(scale.r))?;
    }
    report::outln!("Rated difficulty with rated intensity: {}", r(survey.between_ratings))?;
    let votes = r(survey.computer_votes_with_intensity);
    report::outln!("Votes for a computer with rated intensity: {votes}")
}
