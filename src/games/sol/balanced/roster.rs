//! Makes a roster: unlike, balanced characters whose match-ups follow a table.
//!
//! The members of a pool that come nearest to the table are [picked](super::picking), and then [tuned](super::tuning).

use rand::SeedableRng;

use super::archive::Archive;
use super::assessment::Assessment;
use super::judges::Judges;
use super::match_ups::MatchUps;
use super::matches::Matches;
use super::picking::pick;
use super::settings::BalancedSettings;
use super::style::steps_between;
use super::tuning::tune;
use crate::games::sol::atlas::roster::farthest_first_by;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, Progress, Task};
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
    ensure!(size <= count, "size", "{size} members are more than the {count} that were found");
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
