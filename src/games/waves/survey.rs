//! A survey of waves in the layout of Nordengren's raw answers, and the figures that he drew from it.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;
use statrs::statistics::Statistics;

use crate::reading::{ParseError, Sheet, at_row, check_size, excerpt, figure};
use crate::study::rankings::folded;
use crate::study::stats::correlate;
use crate::study::{MAX_CSV_BYTES, MAX_ITEMS};

const COLUMNS: [&str; 7] = [
    "participant",
    "wave",
    "target_difficulty",
    "target_intensity",
    "rated_difficulty",
    "rated_intensity",
    "guessed_author",
];

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Survey {
    pub waves: Vec<SurveyedWave>,
    pub difficulty: Agreement,
    pub intensity: Agreement,
    /// Pearson's r over the waves' means, as are all here.
    pub between_ratings: Option<f64>,
    pub computer_votes_with_intensity: Option<f64>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct SurveyedWave {
    pub wave: u32,
    pub answers: usize,
    pub difficulty: Rated,
    pub intensity: Rated,
    pub human_votes: usize,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Rated {
    pub target: f64,
    pub mean: f64,
    /// The sample's; not a number for one answer.
    pub sd: f64,
}

/// Of the ratings with their targets.
#[derive(Debug, Serialize)]
pub struct Agreement {
    pub excess: f64,
    pub r: Option<f64>,
}

#[derive(Default)]
struct Answers {
    targets: [f64; 2],
    ratings: [Vec<f64>; 2],
    human_votes: usize,
}

impl Survey {
    pub fn from_csv(bytes: &[u8]) -> Result<Self, ParseError> {
        let summary = |(wave, answers): (u32, Answers)| {
            let [difficulty, intensity] = [0, 1].map(|scale| Rated {
                target: answers.targets[scale],
                mean: answers.ratings[scale].iter().mean(),
                sd: answers.ratings[scale].iter().std_dev(),
            });
            let Answers { human_votes, ratings, .. } = answers;
            SurveyedWave { wave, answers: ratings[0].len(), difficulty, intensity, human_votes }
        };
        let waves: Vec<SurveyedWave> = read(bytes)?.into_iter().map(summary).collect();
        let r = |point: &dyn Fn(&SurveyedWave) -> [f64; 2]| {
            correlate(&waves.iter().map(|wave| (0, point(wave))).collect::<Vec<_>>())
                .map(|found| found.r)
        };
        let agreement = |scale: fn(&SurveyedWave) -> Rated| Agreement {
            excess: waves.iter().map(|wave| scale(wave).mean - scale(wave).target).mean(),
            r: r(&|wave| [scale(wave).target, scale(wave).mean]),
        };
        Ok(Self {
            difficulty: agreement(|wave| wave.difficulty),
            intensity: agreement(|wave| wave.intensity),
            between_ratings: r(&|wave| [wave.difficulty.mean, wave.intensity.mean]),
            computer_votes_with_intensity: r(&|wave| {
                [1.0 - wave.human_votes as f64 / wave.answers as f64, wave.intensity.mean]
            }),
            waves,
        })
    }
}

fn read(bytes: &[u8]) -> Result<BTreeMap<u32, Answers>, ParseError> {
    check_size(bytes, MAX_CSV_BYTES, "a survey")?;
    let mut waves: BTreeMap<u32, Answers> = BTreeMap::new();
    let mut rated_by: HashMap<String, Vec<u32>> = HashMap::new();
    Sheet::read(bytes, &COLUMNS)?.each_row(COLUMNS, |row, cells| {
        let refuse = |problem: String| Err(at_row(row, problem));
        let within = |column: usize, most: f64| match figure(row, COLUMNS[column], cells[column])? {
            value if (0.0..=most).contains(&value) => Ok(value),
            value => Err(at_row(
                row,
                format!("{} must be from 0 to {most}, but is {value}", COLUMNS[column]),
            )),
        };
        let (wave, targets) = (within(1, MAX_ITEMS as f64)?, [within(2, 10.0)?, within(3, 10.0)?]);
        let answers =
            waves.entry(wave as u32).or_insert_with(|| Answers { targets, ..Answers::default() });
        if wave.fract() != 0.0 || answers.targets != targets {
            return refuse(format!(
                "wave {wave} needs a whole number, and the same targets in every row"
            ));
        }
        if cells[0].is_empty() {
            return refuse("participant is empty".to_owned());
        }
        let rated = rated_by.entry(folded(cells[0])).or_default();
        if rated.contains(&(wave as u32)) {
            return refuse(format!("participant {} rates wave {wave} twice", excerpt(cells[0])));
        }
        rated.push(wave as u32);
        answers.ratings[0].push(within(4, 10.0)?);
        answers.ratings[1].push(within(5, 10.0)?);
        match cells[6].to_lowercase().as_str() {
            "h" | "human" => answers.human_votes += 1,
            "c" | "computer" => {}
            _ => {
                return refuse(format!(
                    "guessed_author must be H or C, but is \"{}\"",
                    excerpt(cells[6])
                ));
            }
        }
        Ok(())
    })?;
    if waves.is_empty() {
        Err(ParseError::new("", "there are no answers under the header"))
    } else {
        Ok(waves)
    }
}
