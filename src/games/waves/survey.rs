//! Reads a survey in the layout of Nordengren's raw answers, and computes his statistics.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;
use statrs::statistics::Statistics;

use crate::reading::{ParseError, Sheet, bail, check_size, ensure, excerpt, figure};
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

/// A survey's statistics. Every correlation is Pearson's r over the waves' means.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Survey {
    pub waves: Vec<SurveyedWave>,
    pub difficulty: Agreement,
    pub intensity: Agreement,
    pub between_ratings: Option<f64>,
    pub computer_votes_with_intensity: Option<f64>,
}

/// The answers about one wave.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct SurveyedWave {
    pub wave: u32,
    pub answers: usize,
    pub difficulty: Ratings,
    pub intensity: Ratings,
    pub human_votes: usize,
}

/// A wave's ratings on one scale.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Ratings {
    pub target: f64,
    pub mean: f64,
    /// The sample standard deviation, which is NaN for one answer.
    pub sd: f64,
}

/// How the ratings agree with their targets. `excess` is the mean of rating less target.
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
            let [difficulty, intensity] = [0, 1].map(|scale| Ratings {
                target: answers.targets[scale],
                mean: answers.ratings[scale].iter().mean(),
                sd: answers.ratings[scale].iter().std_dev(),
            });
            let Answers { human_votes, ratings, .. } = answers;
            SurveyedWave { wave, answers: ratings[0].len(), difficulty, intensity, human_votes }
        };
        let waves: Vec<SurveyedWave> = read(bytes)?.into_iter().map(summary).collect();
        let r = |point: &dyn Fn(&SurveyedWave) -> [f64; 2]| {
            let points: Vec<_> = waves.iter().map(|wave| (0, point(wave))).collect();
            correlate(&points).map(|correlation| correlation.r)
        };
        let agreement = |scale: fn(&SurveyedWave) -> Ratings| Agreement {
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
        let at = format!("row {row}");
        let within = |column: usize, max: f64| {
            let (name, n) = (COLUMNS[column], figure(row, COLUMNS[column], cells[column])?);
            ensure!((0.0..=max).contains(&n), &at, "{name} must be from 0 to {max}, but is {n}");
            Ok::<_, ParseError>(n)
        };
        let (wave, targets) = (within(1, MAX_ITEMS as f64)?, [within(2, 10.0)?, within(3, 10.0)?]);
        let answers = waves.entry(wave as u32).or_insert(Answers { targets, ..Answers::default() });
        let agrees = wave.fract() == 0.0 && answers.targets == targets;
        ensure!(agrees, at, "wave {wave} needs a whole number, and the same targets in every row");
        ensure!(!cells[0].is_empty(), at, "participant is empty");
        let rated = rated_by.entry(folded(cells[0])).or_default();
        let is_new = !rated.contains(&(wave as u32));
        ensure!(is_new, at, "participant {} rates wave {wave} twice", excerpt(cells[0]));
        rated.push(wave as u32);
        answers.ratings[0].push(within(4, 10.0)?);
        answers.ratings[1].push(within(5, 10.0)?);
        match cells[6].to_lowercase().as_str() {
            "h" | "human" => answers.human_votes += 1,
            "c" | "computer" => {}
            _ => bail!(at, "guessed_author must be H or C, but is \"{}\"", excerpt(cells[6])),
        }
        Ok(())
    })?;
    ensure!(!waves.is_empty(), "", "there are no answers under the header");
    Ok(waves)
}
