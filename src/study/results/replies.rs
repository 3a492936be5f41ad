//! Replies to questions: ratings' means, counts of choices, and what people wrote.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use serde::Serialize;

use super::rows::Records;
use crate::study::stats::{Correlation, Interval, correlate, mean_with_interval};
use crate::study::templates::LIKING;
use crate::study::{Form, Item, Question};

/// A scale on which items were rated.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Rating {
    pub question: Question,
    pub items: Vec<MeanRating>,
    /// The correlation of the items' means with each kind of target that they have.
    pub targets: BTreeMap<String, Correlation>,
}

/// An item's mean on one scale.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct MeanRating {
    pub item: String,
    pub mean: f64,
    pub interval: Option<Interval>,
    pub participants: usize,
}

/// How often each option was chosen, about an item or about none.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Tally {
    pub question: String,
    pub item: String,
    pub counts: Vec<(String, usize)>,
}

/// Free text that a participant wrote: a comment, or a reply to an open question.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Remark {
    participant: String,
    task: String,
    /// An item's id, a question's, or both.
    about: String,
    text: String,
}

impl Records<'_> {
    pub(super) fn ratings(&self) -> Vec<Rating> {
        let mut given: HashMap<(&str, &str), BTreeMap<&str, Vec<f64>>> = HashMap::new();
        for row in self.replies() {
            if let Ok(value) = row.reply.parse() {
                let by_participant = given.entry((row.question, row.item)).or_default();
                by_participant.entry(row.participant).or_default().push(value);
            }
        }
        let rating = |question: &Question| {
            let Form::Scale { least, most, .. } = question.form else { return None };
            let clamp = |Interval { low, high }| Interval {
                low: low.max(least.into()),
                high: high.min(most.into()),
            };
            let (mut rated, mut items) = (Vec::new(), Vec::new());
            for item in &self.study.items {
                let Some(given) = given.get(&(&question.id, &item.id)) else { continue };
                // Someone who rated an item twice still counts once.
                let own_mean = |all: &Vec<f64>| all.iter().sum::<f64>() / all.len() as f64;
                let means: Vec<f64> = given.values().map(own_mean).collect();
                let (mean, interval) = mean_with_interval(&means);
                // Ten equal ratings do not prove that everyone would give that one.
                let interval = interval.filter(|each| each.low < each.high).map(clamp);
                let participants = means.len();
                items.push(MeanRating { item: item.id.clone(), mean, interval, participants });
                rated.push(item);
            }
            let targets = target_correlations(&rated, &items);
            (!items.is_empty()).then(|| Rating { question: question.clone(), items, targets })
        };
        self.questions().into_iter().filter_map(rating).collect()
    }

    /// Counts the replies to every question that has options, except for items' ratings on a scale.
    pub(super) fn tallies(&self) -> Vec<Tally> {
        let mut chosen: HashMap<(&str, &str), HashMap<&str, usize>> = HashMap::new();
        for row in self.replies() {
            *chosen.entry((row.question, row.item)).or_default().entry(row.reply).or_default() += 1;
        }
        let mut tallies = Vec::new();
        for question in self.questions() {
            let Some(options) = question.form.options() else { continue };
            let items =
                self.study.items.iter().filter(|_| matches!(question.form, Form::Choice { .. }));
            for item in std::iter::once("").chain(items.map(|item| item.id.as_str())) {
                let Some(chosen) = chosen.get(&(question.id.as_str(), item)) else { continue };
                let count = |option: &String| *chosen.get(option.as_str()).unwrap_or(&0);
                let counts = options.iter().map(|option| (option.clone(), count(option))).collect();
                tallies.push(Tally { question: question.text.clone(), item: item.into(), counts });
            }
        }
        tallies.extend(self.verdicts());
        tallies
    }

    /// Applies Halim and Baig's rule to each participant's plays: any dislike wins, then any like.
    fn verdicts(&self) -> impl Iterator<Item = Tally> {
        let (question, options @ [liked, neutral, disliked]) = LIKING;
        let mut given: HashMap<&str, HashMap<&str, Vec<&str>>> = HashMap::new();
        for row in self.replies().filter(|r| r.question == question && options.contains(&r.reply)) {
            given.entry(row.item).or_default().entry(row.participant).or_default().push(row.reply);
        }
        self.study.items.iter().filter_map(move |item| {
            let verdict = |replies: &Vec<&str>| {
                [disliked, liked].into_iter().find(|word| replies.contains(word)).unwrap_or(neutral)
            };
            let verdicts: Vec<&str> = given.get(item.id.as_str())?.values().map(verdict).collect();
            let count = |option| verdicts.iter().filter(|&&each| each == option).count();
            let counts = options.map(|option| (option.to_owned(), count(option))).into();
            let question = "Each participant's verdict".into();
            Some(Tally { question, item: item.id.clone(), counts })
        })
    }

    pub(super) fn remarks(&self) -> impl Iterator<Item = Remark> {
        let mut open_ended = self.questions();
        open_ended.retain(|question| question.form == Form::Text);
        let replies = self.replies().filter(move |r| open_ended.iter().any(|q| q.id == r.question));
        let replies = replies.map(|row| {
            let about = format!("{} {}", row.item, row.question).trim().to_owned();
            (row.participant, row.task, about, row.reply)
        });
        let comments = self.comments().map(|r| (r.participant, r.task, r.item.into(), r.comment));
        replies.chain(comments).map(|(participant, task, about, text)| Remark {
            participant: participant.to_owned(),
            task: task.to_owned(),
            about,
            text: text.to_owned(),
        })
    }
}

fn target_correlations(items: &[&Item], means: &[MeanRating]) -> BTreeMap<String, Correlation> {
    let names: BTreeSet<&String> = items.iter().flat_map(|item| item.targets.keys()).collect();
    let correlation = |name: &String| {
        let point = |(i, m): (&&Item, &MeanRating)| Some((0, [*i.targets.get(name)?, m.mean]));
        let points: Vec<_> = items.iter().zip(means).filter_map(point).collect();
        let mut correlation = correlate(&points)?;
        correlation.interval.take_if(|_| means.iter().any(|rated| rated.interval.is_none()));
        Some((name.clone(), correlation))
    };
    names.into_iter().filter_map(correlation).collect()
}
