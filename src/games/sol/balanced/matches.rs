//! Plays the matches that making a roster needs.

use rand::RngExt;

use super::assessment::{Assessment, Assessor};
use super::judges::{Counts, Judge, Judges};
use super::match_ups::pairs;
use super::settings::BalancedSettings;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{MatchRunner, Pairing};
use crate::search::Random;

/// Each judge plays half of the matches, so that a roster suits neither alone.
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
                pairings.push((judge, Pairing::new(characters, matches / 4, seeds)));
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

    pub async fn assess(&mut self, characters: &[Character]) -> Vec<Assessment> {
        let (settings, matches) = (&self.settings, Assessor::MATCHES);
        let pairings = Assessor::pairings(characters, settings, matches, self.random.random());
        let results = self.runner.play(pairings).await;
        let statistics = Assessor::statistics(results, settings.base.opponents.len(), matches);
        let assess = |(character, statistics)| Assessment::of(character, statistics, settings);
        characters.iter().zip(&statistics).map(assess).collect()
    }
}
