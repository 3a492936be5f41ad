//! Replies to questions: ratings' means, counts of choices, and what people wrote.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use serde::Serialize;

use super::rows::Records;
use crate::study::definition::{Form, Item, Question};
use crate::study::stats::{Correlation, Interval, correlate, mean_with_interval};
use crate::study::templates::LIKING;

/// A scale on which items were rated.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Rating {
    pub question: Question,
    pub items: Vec<MeanRating>,
    /// Between the items' means and each kind of target that they have.
    pub targets: BTreeMap<String, Correlation>,
}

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
            let mean_of = |item: &Item| {
                // Someone who rated an item twice still counts once.
                let each = given.get(&(question.id.as_str(), item.id.as_str()))?.values();
                let means: Vec<f64> =
                    each.map(|all| all.iter().sum::<f64>() / all.len() as f64).collect();
                let (mean, interval) = mean_with_interval(&means);
                // Ten equal ratings do not prove that everyone would give that one.
                let interval =
                    interval.filter(|each| each.low < each.high).map(|Interval { low, high }| {
                        Interval { low: low.max(least.into()), high: high.min(most.into()) }
                    });
                Some(MeanRating {
                    item: item.id.clone(),
                    mean,
                    interval,
                    participants: means.len(),
                })
            };
            let (items, means): (Vec<&Item>, Vec<MeanRating>) =
                self.study.items.iter().filter_map(|item| Some((item, mean_of(item)?))).unzip();
            let targets = against_targets(&items, &means);
            (!means.is_empty()).then(|| Rating {
                question: question.clone(),
                items: means,
                targets,
            })
        };
        self.questions().into_iter().filter_map(rating).collect()
    }

    /// Of all that has options, but for the ratings.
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
                let count =
                    |option: &String| (option.clone(), *chosen.get(option.as_str()).unwrap_or(&0));
                let counts = options.iter().map(count).collect();
                tallies.push(Tally {
                    question: question.text.clone(),
                    item: item.to_owned(),
                    counts,
                });
            }
        }
        tallies.extend(self.verdicts());
        tallies
    }

    /// Halim and Baig's rule for a participant's plays of one game: any dislike decides, then any like.
    fn verdicts(&self) -> impl Iterator<Item = Tally> {
        let (question, options @ [liked, neutral, disliked]) = LIKING;
        let mut given: HashMap<&str, HashMap<&str, Vec<&str>>> = HashMap::new();
        for row in
            self.replies().filter(|row| row.question == question && options.contains(&row.reply))
        {
            given.entry(row.item).or_default().entry(row.participant).or_default().push(row.reply);
        }
        self.study.items.iter().filter_map(move |item| {
            let verdict = |replies: &Vec<&str>| {
                [disliked, liked].into_iter().find(|word| replies.contains(word)).unwrap_or(neutral)
            };
            let verdicts: Vec<&str> = given.get(item.id.as_str())?.values().map(verdict).collect();
            let count = |option: &str| {
                (option.to_owned(), verdicts.iter().filter(|&&each| each == option).count())
            };
            Some(Tally {
                question: "Each participant's verdict".into(),
                item: item.id.clone(),
                counts: options.map(count).into(),
            })
        })
    }

    pub(super) fn remarks(&self) -> impl Iterator<Item = Remark> {
        let remark = |participant: &str, task: &str, about: String, text: &str| Remark {
            participant: participant.to_owned(),
            task: task.to_owned(),
            about,
            text: text.to_owned(),
        };
        let mut open_ended = self.questions();
        open_ended.retain(|question| question.form == Form::Text);
        let written =
            self.replies().filter(move |row| open_ended.iter().any(|q| q.id == row.question));
        let written = written.map(move |row| {
            let about = format!("{} {}", row.item, row.question).trim().to_owned();
            remark(row.participant, row.task, about, row.reply)
        });
        let comments = self.comments();
        written.chain(
            comments
                .map(move |row| remark(row.participant, row.task, row.item.into(), row.comment)),
        )
    }
}

fn against_targets(items: &[&Item], means: &[MeanRating]) -> BTreeMap<String, Correlation> {
    let names: BTreeSet<&String> = items.iter().flat_map(|item| item.targets.keys()).collect();
    let correlation = |name: &String| {
        let point = |(item, rated): (&&Item, &MeanRating)| {
            Some((0, [*item.targets.get(name)?, rated.mean]))
        };
        let mut correlation =
            correlate(&items.iter().zip(means).filter_map(point).collect::<Vec<_>>())?;
        correlation.interval.take_if(|_| means.iter().any(|rated| rated.interval.is_none()));
        Some((name.clone(), correlation))
    };
    names.into_iter().filter_map(correlation).collect()
}
