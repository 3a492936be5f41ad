//! What a study's sessions add up to: the dashboard's figures, and tidy tables.

mod replies;
mod rows;
mod tables;

use serde::Serialize;

use self::replies::{Rating, Remark, Tally};
pub use self::rows::Records;
use self::rows::{MatchRow, RankingRow};
pub use self::tables::{Table, replay_line};
use super::rankings::{RankingsBuilder, Row};
use super::stats::{Analysis, analyse};
use super::{InputDevice, Step};

/// The dashboard shows the newest comments and matches; the exports have them all.
const MAX_LISTED: usize = 500;

/// The figures on a study's dashboard.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Results {
    pub started: usize,
    pub finished: usize,
    pub active: usize,
    /// How many came with a recruiting id that had started before.
    pub repeated: usize,
    pub steps: Vec<StepCount>,
    pub analysis: Analysis,
    pub ratings: Vec<Rating>,
    pub tallies: Vec<Tally>,
    pub remarks: Vec<Remark>,
    pub remark_count: usize,
    pub matches: Vec<MatchRow>,
    pub match_count: usize,
    pub devices: Vec<DeviceCount>,
}

/// How participants fared at one step.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct StepCount {
    pub step: String,
    pub answered: usize,
    /// How many got to it, did not answer, and are no longer active.
    pub left: usize,
    pub median_seconds: Option<u32>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct DeviceCount {
    pub device: InputDevice,
    pub matches: usize,
    pub median_fps: u16,
}

impl Records<'_> {
    pub fn results(&self) -> Results {
        let (remarks, remark_count) = newest(self.remarks());
        let (matches, match_count) = newest(self.matches());
        let unfinished = || self.all_sessions.iter().filter(|session| !session.is_finished());
        Results {
            started: self.all_sessions.len(),
            finished: self.all_sessions.len() - unfinished().count(),
            active: unfinished().filter(|session| session.active).count(),
            repeated: self.participants().filter(|row| row.repeated).count(),
            steps: self.step_counts(),
            analysis: self.analysis(),
            ratings: self.ratings(),
            tallies: self.tallies(),
            remarks,
            remark_count,
            matches,
            match_count,
            devices: self.device_counts(),
        }
    }

    /// Analyses the very rows of the rankings' export, so that analysing that file gives the same.
    fn analysis(&self) -> Analysis {
        const CHECKED: &str = "answers are checked as they come";
        let mut builder = RankingsBuilder::default();
        for RankingRow { participant, task, item, group, rank, position, .. } in self.rankings() {
            let (rank, position) = (rank.into(), Some(position as f64));
            let row = Row { number: 0, participant, task, item, group, rank, position };
            builder.add(&row).expect(CHECKED);
        }
        analyse(&builder.finish().expect(CHECKED))
    }

    fn step_counts(&self) -> Vec<StepCount> {
        let mut seconds = vec![Vec::new(); self.study.steps.len()];
        let mut left = vec![0; self.study.steps.len()];
        for session in self.all_sessions {
            for (turn, answer) in session.turns.iter().zip(&session.answers) {
                seconds[turn.step].push(answer.seconds);
            }
            if let Some(turn) = session.turns.get(session.answers.len()) {
                left[turn.step] += usize::from(!session.active);
            }
        }
        let count = |((step, seconds), left): ((&Step, Vec<u32>), usize)| {
            let (step, answered) = (step.id.clone(), seconds.len());
            StepCount { step, answered, left, median_seconds: median(seconds) }
        };
        self.study.steps.iter().zip(seconds).zip(left).map(count).collect()
    }

    fn device_counts(&self) -> Vec<DeviceCount> {
        let count = |device| {
            let plays = self.sessions().flat_map(|session| &session.plays);
            let rates: Vec<u16> = plays.filter(|p| p.device == device).map(|p| p.fps).collect();
            Some(DeviceCount { device, matches: rates.len(), median_fps: median(rates)? })
        };
        let devices = [InputDevice::Keyboard, InputDevice::Touch, InputDevice::Gamepad];
        devices.into_iter().filter_map(count).collect()
    }
}

/// The last [`MAX_LISTED`] values, newest first, and how many there were in all.
fn newest<T>(all: impl Iterator<Item = T>) -> (Vec<T>, usize) {
    let mut kept = std::collections::VecDeque::new();
    let mut count = 0;
    for each in all {
        kept.push_front(each);
        kept.truncate(MAX_LISTED);
        count += 1;
    }
    (kept.into(), count)
}

fn median<T: Ord + Copy>(mut values: Vec<T>) -> Option<T> {
    values.sort_unstable();
    values.get(values.len() / 2).copied()
}
