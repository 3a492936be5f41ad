//! Makes a roster: unlike, balanced characters whose match-ups follow a table.
//!
//! The members of a pool that come nearest to the table are [picked](super::picking), and then [tuned](super::tuning).

use rand::{RngExt, SeedableRng};

use super::archive::Archive;
use super::assessment::{Assessment, Assessor};
use super::judges::{Counts, Judge, Judges};
use super::match_ups::{MatchUps, pairs};
use super::picking::pick;
use super::settings::BalancedSettings;
use super::style::steps_between;
use super::tuning::tune;
use crate::games::sol::atlas::roster::farthest_first_by;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, MatchRunner, Pairing, Progress, Task};
use crate::reading::{ParseError, ensure};
use crate::search::Random;

/// A larger pool is thinned to the most unlike, since every two of it have to meet.
const MAX_POOL: usize = 72;
/// The matches between two members in the finished table.
const FINAL_MATCHES: u32 = 2000;

/// A finished roster, measured on fresh matches.
#[derive(Debug, PartialEq)]
pub struct Roster {
    pub characters: Vec<Character>,
    pub assessments: Vec<Assessment>,
    /// The share of the points that each row's character takes from each column's.
    pub match_ups: Vec<Vec<f64>>,
}

/// Starts the job that makes a roster from an archive's confirmed characters.
pub fn roster(
    archive: &Archive,
    targets: MatchUps,
    settings: BalancedSettings,
    seed: u64,
    engine: Engine,
) -> Result<Task<Roster, Judges>, ParseError> {
    let pool: Vec<_> = archive.confirmed().map(|(cell, it)| (cell, it.character.clone())).collect();
    let (size, count) = (targets.size(), pool.len());
    ensure!(size <= count, "size", "{size} is more than the {count} characters that were found");
    let pool = farthest_first_by(pool, MAX_POOL, |a, b| steps_between(a, b, &settings.axes));
    let judges = Judges::new(settings.judges(), engine, Progress::default());
    Ok(Task::with(judges, async move |runner| {
        let mut matches = Matches { runner, settings, random: Random::seed_from_u64(seed) };
        let members = pick(&mut matches, &pool, &targets).await;
        let mut characters = tune(&mut matches, members, &targets).await;
        for (character, name) in characters.iter_mut().zip(&targets.names) {
            character.name.clone_from(name);
        }
        let assessments = matches.assess(&characters).await;
        let match_ups = matches.matrix(&characters, FINAL_MATCHES).await;
        Roster { characters, assessments, match_ups }
    }))
}

/// Plays a roster's matches. Both judges play half of them, so that it suits neither alone.
pub(super) struct Matches {
    pub runner: MatchRunner<Judges>,
    pub settings: BalancedSettings,
    pub random: Random,
}

impl Matches {
    /// Plays each pair in both seatings, and returns the share of the points that its first takes.
    pub async fn shares(&mut self, pairs: &[[&Character; 2]], matches: u32) -> Vec<f64> {
        let mut pairings = Vec::new();
        for &[a, b] in pairs {
            for (judge, seats) in
                Judge::BOTH.into_iter().flat_map(|it| [(it, [a, b]), (it, [b, a])])
            {
                let (characters, seeds) = (seats.map(Character::clone), (self.random.random(), 1));
                pairings.push((judge, Pairing { characters, matches: matches / 4, seeds }));
            }
        }
        let lead = |both: &[Counts]| both[0].sums.points() - both[1].sums.points();
        let share =
            |all: &[Counts]| 0.5 + all.chunks(2).map(lead).sum::<f64>() / f64::from(matches);
        self.runner.play(pairings).await.chunks(4).map(share).collect()
    }

    /// The match-ups of every character with every other.
    pub async fn matrix(&mut self, characters: &[Character], matches: u32) -> Vec<Vec<f64>> {
        let size = characters.len();
        let seated: Vec<_> = pairs(size).map(|pair| pair.map(|index| &characters[index])).collect();
        let mut matrix = vec![vec![0.5; size]; size];
        for ([a, b], share) in pairs(size).zip(self.shares(&seated, matches).await) {
            (matrix[a][b], matrix[b][a]) = (share, 1.0 - share);
        }
        matrix
    }

    async fn assess(&mut self, characters: &[Character]) -> Vec<Assessment> {
        let (settings, matches) = (&self.settings, Assessor::MATCHES);
        let pairings = Assessor::pairings(characters, settings, matches, self.random.random());
        let results = self.runner.play(pairings).await;
        let statistics = Assessor::statistics(results, settings.base.opponents.len(), matches);
        let assess = |(character, statistics)| Assessment::of(character, statistics, settings);
        characters.iter().zip(&statistics).map(assess).collect()
    }
}
