//! The leaderboard that visitors' pairwise votes make, and which pair to offer next.

use std::collections::{HashMap, HashSet};

use rand::SeedableRng;
use rand::seq::{IndexedRandom, SliceRandom};
use serde::{Deserialize, Serialize};

use super::rankings::{RankingsBuilder, Row};
use super::session::check_ranks;
use super::stats::{Interval, Standing, analyse};
use super::{MAX_ITEMS, OpponentSetting, Playable};
use crate::reading::{ParseError, ensure};
use crate::search::Random;

/// A match that is left unfinished counts after this many seconds.
pub const MINIMUM_SECONDS: u32 = 15;
/// The standard error of a contender without votes, and the cap on any other's.
const MAX_ERROR: f64 = 2.0;

/// A visitor's ranking of two playables. Both lists are in the order of play.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Vote {
    pub playables: [Playable; 2],
    pub ranks: [u32; 2],
}

/// A vote, with the replays that prove that both were played.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Ballot {
    pub vote: Vote,
    pub replays: [String; 2],
}

impl Ballot {
    pub fn check(&self) -> Result<(), ParseError> {
        let Vote { playables: playables @ [a, b], ranks } = &self.vote;
        check_ranks(ranks, true)?;
        ensure!(a.identity() != b.identity(), "playables", "they are the same");
        ensure!(a.game().id() == b.game().id(), "playables", "they are of different games");
        let opponent = OpponentSetting::default_for(a.game());
        for (playable, replay) in playables.iter().zip(&self.replays) {
            let result = playable.check_replay(opponent.as_ref(), replay, MINIMUM_SECONDS)?;
            ensure!(result.counts, "", "a vote counts only after both were played");
        }
        Ok(())
    }
}

/// A vote between contenders, by their indices.
pub struct IndexedVote {
    pub voter: u32,
    pub contenders: [usize; 2],
    pub ranks: [u32; 2],
}

/// One game's contenders, ranked by the votes on them.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Leaderboard {
    pub voters: usize,
    pub votes: usize,
    /// The strongest come first, and those without a vote last.
    pub contenders: Vec<Contender>,
    /// How many sets of the voted-on contenders no vote connects.
    pub components: usize,
}

/// A playable on a leaderboard, with its record and its estimated strength.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Contender {
    pub playable: Playable,
    pub votes: usize,
    /// A tie is half a win.
    pub wins: f64,
    pub strength: f64,
    pub interval: Option<Interval>,
    /// The model's standard error.
    pub error: f64,
}

impl Leaderboard {
    /// Ranks the playables by the votes. There must be at most [`MAX_ITEMS`] of them.
    pub fn tally(playables: Vec<Playable>, votes: &[IndexedVote]) -> Result<Self, ParseError> {
        let mut builder = RankingsBuilder::default();
        for (number, IndexedVote { voter, contenders, ranks }) in votes.iter().enumerate() {
            let (participant, task) = (&voter.to_string(), &number.to_string());
            for index in 0..2 {
                let (item, rank) = (&contenders[index].to_string(), ranks[index].into());
                let position = Some(index as f64);
                builder.add(&Row { number, participant, task, item, group: "", rank, position })?;
            }
        }
        let analysis = analyse(&builder.finish()?);
        let standings: HashMap<&str, &Standing> =
            analysis.items.iter().map(|standing| (standing.item.as_str(), standing)).collect();
        let contender = |(index, playable): (usize, Playable)| {
            let standing = standings.get(index.to_string().as_str());
            Contender {
                playable,
                votes: standing.map_or(0, |s| s.out_of),
                wins: standing.map_or(0.0, |s| s.score),
                strength: standing.map_or(0.0, |s| s.strength),
                interval: standing.and_then(|s| s.interval),
                error: standing.map_or(MAX_ERROR, |s| s.model_error),
            }
        };
        let mut contenders: Vec<_> = playables.into_iter().enumerate().map(contender).collect();
        contenders.sort_by(|a, b| {
            (a.votes == 0).cmp(&(b.votes == 0)).then(b.strength.total_cmp(&a.strength))
        });
        let (voters, components) = (analysis.participants, analysis.components);
        Ok(Self { voters, votes: votes.len(), contenders, components })
    }

    /// One visitor's leaderboard: all that they voted on, and as many of `others` as fit.
    pub fn of_one_voter(others: Vec<Playable>, votes: &[Vote]) -> Result<Self, ParseError> {
        let mut indices = HashMap::new();
        let mut playables = Vec::new();
        for playable in votes.iter().flat_map(|vote| vote.playables.clone()).chain(others) {
            if playables.len() < MAX_ITEMS {
                indices.entry(playable.identity()).or_insert_with(|| {
                    playables.push(playable);
                    playables.len() - 1
                });
            }
        }
        let indexed = |Vote { playables, ranks }: &Vote| {
            let [a, b] = playables.each_ref().map(|playable| indices.get(&playable.identity()));
            Some(IndexedVote { voter: 0, contenders: [*a?, *b?], ranks: *ranks })
        };
        Self::tally(playables, &votes.iter().filter_map(indexed).collect::<Vec<_>>())
    }

    /// Draws two contenders, in the order of play. A vote tells most when the outcome is open and
    /// the two are little known. Pairs are weighted by that, so that visitors do not all get the
    /// best one. A pair that was `seen` comes only when there is no other.
    pub fn next_pair(&self, seen: &[Vote], seed: u64) -> Option<[&Playable; 2]> {
        let unordered = |[a, b]: [u64; 2]| [a.min(b), a.max(b)];
        let seen: HashSet<_> = seen
            .iter()
            .map(|vote| unordered(vote.playables.each_ref().map(Playable::identity)))
            .collect();
        let identities: Vec<u64> = self.contenders.iter().map(|c| c.playable.identity()).collect();
        let all = || (0..identities.len()).flat_map(|a| (0..a).map(move |b| [a, b]));
        let is_new = |pair: &[usize; 2]| !seen.contains(&unordered(pair.map(|i| identities[i])));
        let mut pairs: Vec<[usize; 2]> = all().filter(is_new).collect();
        if pairs.is_empty() {
            pairs.extend(all());
        }
        let weight = |pair: &[usize; 2]| {
            let [a, b] = pair.map(|index| &self.contenders[index]);
            let chance = 1.0 / (1.0 + (a.strength - b.strength).exp());
            let variance: f64 = [a, b].iter().map(|c| c.error.min(MAX_ERROR).powi(2)).sum();
            (chance * (1.0 - chance) * variance).powi(2) + f64::MIN_POSITIVE
        };
        let mut random = Random::seed_from_u64(seed);
        let mut pair = *pairs.choose_weighted(&mut random, weight).ok()?;
        pair.shuffle(&mut random);
        Some(pair.map(|index| &self.contenders[index].playable))
    }
}
