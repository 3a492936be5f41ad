//! The analysis of a set of rankings: each item's strength, and how far it can be trusted.

use std::collections::{BTreeMap, HashSet};

use serde::Serialize;

use super::groups::{GroupComparison, GroupScore, contests, scores};
use super::model::{Model, PENALTY};
use super::resampling;
use super::summaries::{Interval, MIN_PARTICIPANTS, normal_interval, student_interval};
use crate::study::Rankings;

/// All that is reported of a set of rankings.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Analysis {
    pub participants: usize,
    pub rankings: usize,
    pub items: Vec<Standing>,
    /// How many sets of items there are that no comparison connects.
    pub components: usize,
    /// What being played last adds to an item's strength, over being played first.
    pub position: Option<Estimate>,
    pub groups: Vec<GroupScore>,
    pub contests: Vec<GroupComparison>,
    /// The outcomes for each two items that were offered as a pair.
    pub pairs: Vec<HeadToHead>,
    /// What a reader must know before trusting the figures.
    pub notes: Vec<String>,
}

/// One item's scores and estimated strength.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Standing {
    pub item: String,
    pub group: Option<String>,
    /// How many items it was ranked above. A tie counts as a half.
    pub score: f64,
    /// What it would have scored by always coming first.
    pub out_of: usize,
    /// In log-odds, and 0 on average within its component.
    pub strength: f64,
    pub interval: Option<Interval>,
    /// The model's own standard error, as if all answers were independent.
    pub model_error: f64,
    pub participants: usize,
    /// The number of its set of connected items, from 1.
    pub component: usize,
}

/// A figure, with its confidence interval where there is one.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Estimate {
    pub value: f64,
    pub interval: Option<Interval>,
}

/// How often each of two items was ranked above the other.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct HeadToHead {
    pub items: [String; 2],
    pub wins: [u32; 2],
    pub ties: u32,
}

pub fn analyse(data: &Rankings) -> Analysis {
    let model = Model::new(data);
    let weights = model.weights(0..data.participants);
    let fit = model.fit(&weights, &model.zeros());
    let information = model.likelihood(&weights, &fit).factored();
    let standard_errors = (data.participants >= MIN_PARTICIPANTS)
        .then(|| resampling::standard_errors(&model, &fit, &information));
    let variances = information.inverse().diagonal();
    let interval = |index: usize, model_error: f64, participants: usize| {
        let error = standard_errors.as_ref()?[index];
        let resampled = student_interval(fit[index], error, participants)?;
        // Resampling finds no spread at all if everybody agrees, which is no proof.
        let is_unanimous = error < model_error / 2.0;
        Some(if is_unanimous { normal_interval(fit[index], model_error) } else { resampled })
    };

    let component_of = components(data);
    let counts = item_counts(data);
    let standing = |(index, item): (usize, &String)| {
        let Counts { score, out_of, participants } = counts[index];
        let size = component_of.iter().filter(|&&other| other == component_of[index]).count();
        // Only the penalty fixes a component's mean, and that variance says nothing about the item.
        let model_error = (variances[index] - 0.5 / PENALTY / size as f64).max(0.0).sqrt();
        Standing {
            item: item.clone(),
            group: data.group_of[index].map(|group| data.groups[group].clone()),
            score,
            out_of,
            strength: fit[index],
            interval: interval(index, model_error, participants),
            model_error,
            participants,
            component: component_of[index] + 1,
        }
    };
    let position_term = data.items.len();
    let mut analysis = Analysis {
        participants: data.participants,
        rankings: data.rankings.len(),
        items: data.items.iter().enumerate().map(standing).collect(),
        components: component_of.iter().max().map_or(0, |last| last + 1),
        position: model.has_position.then(|| Estimate {
            value: fit[position_term],
            interval: interval(position_term, variances[position_term].sqrt(), data.participants),
        }),
        groups: scores(data, |item| counts[item].score),
        contests: contests(data),
        pairs: head_to_heads(data),
        notes: Vec::new(),
    };
    analysis.notes = notes(&analysis);
    analysis
}

/// The parts of an item's [`Standing`] that need no model.
#[derive(Clone, Copy, Default)]
struct Counts {
    score: f64,
    out_of: usize,
    participants: usize,
}

fn item_counts(data: &Rankings) -> Vec<Counts> {
    let mut counts = vec![Counts::default(); data.items.len()];
    let mut met = HashSet::new();
    for ranking in &data.rankings {
        let others = ranking.places.len() - 1;
        for tier in ranking.tiers() {
            for place in tier {
                let counts = &mut counts[place.item];
                counts.score += (others - place.ahead) as f64 - (tier.len() - 1) as f64 / 2.0;
                counts.out_of += others;
                counts.participants += usize::from(met.insert((ranking.participant, place.item)));
            }
        }
    }
    counts
}

/// For each item, the number of its component, counted as they first come.
fn components(data: &Rankings) -> Vec<usize> {
    let mut labels: Vec<usize> = (0..data.items.len()).collect();
    for two in data.rankings.iter().flat_map(|ranking| ranking.places.windows(2)) {
        let (a, b) = (labels[two[0].item], labels[two[1].item]);
        if a != b {
            let (kept, merged) = (a.min(b), a.max(b));
            labels.iter_mut().filter(|label| **label == merged).for_each(|label| *label = kept);
        }
    }
    let firsts: Vec<usize> = (0..labels.len()).filter(|&item| labels[item] == item).collect();
    labels.iter().map(|label| firsts.partition_point(|first| first < label)).collect()
}

fn head_to_heads(data: &Rankings) -> Vec<HeadToHead> {
    let mut pairs = BTreeMap::new();
    for ranking in &data.rankings {
        let [first, second] = ranking.places[..] else { continue };
        let key = [first.item.min(second.item), first.item.max(second.item)];
        let pair = pairs.entry(key).or_insert_with(|| HeadToHead {
            items: key.map(|item| data.items[item].clone()),
            wins: [0; 2],
            ties: 0,
        });
        if first.ahead == second.ahead {
            pair.ties += 1;
        } else {
            pair.wins[usize::from(first.item > second.item)] += 1;
        }
    }
    pairs.into_values().collect()
}

fn notes(analysis: &Analysis) -> Vec<String> {
    let mut notes = Vec::new();
    if analysis.items.iter().any(|item| item.interval.is_none()) {
        let whom = if analysis.participants < MIN_PARTICIPANTS { "" } else { " of an item" };
        notes.push(format!(
            "With fewer than {MIN_PARTICIPANTS} participants{whom}, intervals would mislead. Go by the counts."
        ));
    }
    if analysis.components > 1 {
        notes.push(format!(
            "The items fall into {} sets that no comparison connects. Compare strengths only within a set.",
            analysis.components
        ));
    }
    if analysis.position.is_none() && analysis.rankings > 0 {
        let note = "The order of play is unknown or never varied, so any effect of it is mixed into the strengths.";
        notes.push(note.to_owned());
    }
    notes
}
