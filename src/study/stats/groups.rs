//! Whether one group of items is enjoyed more than another.

use std::collections::BTreeMap;

use serde::Serialize;
use statrs::distribution::{Binomial, ContinuousCDF, DiscreteCDF, Normal};

use crate::study::Rankings;

/// The scores of a group's items, taken together.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct GroupScore {
    pub group: String,
    pub items: usize,
    /// The sum of its items' scores.
    pub score: f64,
}

/// Two groups whose items met. The one that came out ahead more often is first.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct GroupComparison {
    pub groups: [String; 2],
    /// Each group's wins, over every two items of different groups in a pair or a ranking.
    pub wins: [u64; 2],
    pub ties: u64,
    pub participants: usize,
    /// The two-sided p-value from swapping the groups within whole participants.
    pub permutation_p: f64,
    /// The one-sided p-value that takes every choice as independent, as Skjærseth and Vinje (2020)
    /// did. Absent if the groups met in longer rankings, where it would mean nothing.
    pub binomial_p: Option<f64>,
}

pub fn scores(data: &Rankings, item_score: impl Fn(usize) -> f64) -> Vec<GroupScore> {
    let score = |(index, group): (usize, &String)| {
        let members = (0..data.items.len()).filter(|&item| data.group_of[item] == Some(index));
        let score = members.clone().map(&item_score).sum();
        GroupScore { group: group.clone(), items: members.count(), score }
    };
    data.groups.iter().enumerate().map(score).collect()
}

/// The running totals for one [`GroupComparison`].
#[derive(Default)]
struct Totals {
    wins: [u64; 2],
    ties: u64,
    in_rankings: bool,
    /// The first group's wins less its losses, by participant.
    leads: BTreeMap<usize, i64>,
}

pub fn contests(data: &Rankings) -> Vec<GroupComparison> {
    let mut all: BTreeMap<[usize; 2], Totals> = BTreeMap::new();
    for ranking in &data.rankings {
        for (index, better) in ranking.places.iter().enumerate() {
            for worse in &ranking.places[index + 1..] {
                let groups = data.group_of[better.item].zip(data.group_of[worse.item]);
                let Some((a, b)) = groups.filter(|(a, b)| a != b) else { continue };
                let totals = all.entry([a.min(b), a.max(b)]).or_default();
                totals.in_rankings |= ranking.places.len() > 2;
                let lead = totals.leads.entry(ranking.participant).or_default();
                if better.ahead == worse.ahead {
                    totals.ties += 1;
                } else {
                    totals.wins[usize::from(a > b)] += 1;
                    *lead += if a < b { 1 } else { -1 };
                }
            }
        }
    }
    let comparison = |(mut groups, mut totals): ([usize; 2], Totals)| {
        if totals.wins[1] > totals.wins[0] {
            groups.reverse();
            totals.wins.reverse();
        }
        let Totals { wins, ties, in_rankings, leads } = totals;
        GroupComparison {
            groups: groups.map(|group| data.groups[group].clone()),
            wins,
            ties,
            participants: leads.len(),
            permutation_p: sign_flip_p(&leads.into_values().collect::<Vec<_>>()),
            binomial_p: (!in_rankings).then(|| binomial_p(wins[0], wins[0] + wins[1])),
        }
    };
    all.into_iter().map(comparison).collect()
}

/// The chance of `wins` or more in so many tosses of a fair coin.
pub(super) fn binomial_p(wins: u64, tosses: u64) -> f64 {
    let coin = Binomial::new(0.5, tosses).expect("a half is a probability");
    wins.checked_sub(1).map_or(1.0, |fewer| coin.sf(fewer))
}

/// The chance of a total as far from 0, if each lead were as likely to have had the other sign.
pub(super) fn sign_flip_p(leads: &[i64]) -> f64 {
    /// Past this there are so many participants that the total is as good as normal.
    const MAX_EXACT_WORK: u64 = 20_000_000;
    let observed = leads.iter().sum::<i64>().unsigned_abs();
    let sizes = || leads.iter().map(|lead| lead.unsigned_abs()).filter(|&size| size > 0);
    let max_total: u64 = sizes().sum();
    if observed == 0 {
        return 1.0;
    }
    // The total reaches `observed` if the leads that change sign sum to `against` or less.
    let against = (max_total - observed) / 2;
    if against * sizes().count() as u64 > MAX_EXACT_WORK {
        let deviation = sizes().map(|size| (size as f64).powi(2)).sum::<f64>().sqrt();
        return 2.0 * Normal::standard().sf((observed - 1) as f64 / deviation);
    }
    let mut chances = vec![0.0; against as usize + 1];
    chances[0] = 1.0;
    for size in sizes() {
        for total in (0..chances.len()).rev() {
            let flipped = total.checked_sub(size as usize).map_or(0.0, |rest| chances[rest]);
            chances[total] = (chances[total] + flipped) / 2.0;
        }
    }
    (2.0 * chances.iter().sum::<f64>()).min(1.0)
}
