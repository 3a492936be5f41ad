//! The rules in plain words, without those that can never apply.

use super::controllers::Pilot;
use super::metrics::measure;
use super::rules::{
    AGENT, COLOURS, Fate, Gait, MOST_STEPS, NAMES, PAR, Rules, SCORE_CAP, SCORED_PAIRS,
};
use crate::games::rulesets::spec::Clause;

/// A game that the rule-based controller survives for fewer steps is flagged. Among sixty wandering
/// killers it lasts about 14.
const SHORT_LIFE: f64 = 25.0;

/// Pieces that never move never meet: each starts on a free cell, and is teleported only to one.
pub fn can_meet(rules: &Rules, a: usize, b: usize) -> bool {
    if a == AGENT {
        return b != AGENT && rules.counts[b] > 0;
    }
    let moves = |colour: usize| rules.gaits[colour] != Gait::Still;
    rules.counts[a] > usize::from(a == b) && rules.counts[b] > 0 && (moves(a) || moves(b))
}

/// No play can score more.
fn most_score(rules: &Rules) -> i32 {
    let count = |colour: usize| if colour == AGENT { 1 } else { rules.counts[colour] };
    let meetings = |&[a, b]: &[usize; 2]| {
        let pairs = if a == b { count(a) * (count(a) - 1) / 2 } else { count(a) * count(b) };
        let lives = [(a, b), (b, a)]
            .into_iter()
            .filter(|&(own, other)| rules.fates[own][other] == Fate::Removal);
        lives.map(|(own, _)| count(own)).fold(pairs * MOST_STEPS as usize, usize::min) as i32
    };
    SCORED_PAIRS
        .iter()
        .filter(|&&[a, b]| can_meet(rules, a, b) && rules.scores[a][b] > 0)
        .map(meetings)
        .sum()
}

pub fn sheet(rules: &Rules) -> Vec<Clause> {
    let text = format!(
        "You are yellow, and move one cell each step, for {MOST_STEPS} steps. Try to score {PAR}, which is par."
    );
    let mut sheet = vec![Clause { subjects: vec![AGENT], text }];
    if most_score(rules) > SCORE_CAP {
        sheet.push(Clause {
            subjects: Vec::new(),
            text: format!("It ends early if the score passes {SCORE_CAP}."),
        });
    }
    for colour in (0..COLOURS).filter(|&colour| rules.counts[colour] > 0) {
        let (count, name) = (rules.counts[colour], NAMES[colour]);
        let gait = match rules.gaits[colour] {
            Gait::Still => "standing still",
            Gait::Clockwise => "going straight and turning right at walls",
            Gait::Anticlockwise => "going straight and turning left at walls",
            Gait::RandomShort => "wandering at random",
            Gait::RandomLong => "making runs in random directions",
        };
        let touch = outcome(rules, AGENT, colour).unwrap_or_else(|| "nothing happens".into());
        sheet.push(Clause {
            subjects: vec![colour],
            text: format!("{count} {name}, {gait}. Touch one: {touch}."),
        });
    }
    for (a, b) in (0..COLOURS)
        .flat_map(|a| (a..COLOURS).map(move |b| (a, b)))
        .filter(|&(a, b)| can_meet(rules, a, b))
    {
        let clause = |outcome| Clause {
            subjects: vec![a, b],
            text: format!("When {} meets {}: {outcome}.", NAMES[a], NAMES[b]),
        };
        sheet.extend(outcome(rules, a, b).map(clause));
    }
    sheet
}

fn outcome(rules: &Rules, a: usize, b: usize) -> Option<String> {
    let befalls = |own: usize, other: usize| {
        let (removed, teleported) = match own {
            AGENT => ("you die".into(), "you are teleported".into()),
            _ if a == b => ("both vanish".into(), "both are teleported".into()),
            _ if other == AGENT => ("it vanishes".into(), "it is teleported".into()),
            _ => (
                format!("the {} vanishes", NAMES[own]),
                format!("the {} is teleported", NAMES[own]),
            ),
        };
        match rules.fates[own][other] {
            Fate::Nothing => None,
            Fate::Removal => Some(removed),
            Fate::Teleport => Some(teleported),
        }
    };
    let score = match rules.scores[a][b] {
        0 => None,
        ..0 => Some("you lose a point".to_owned()),
        _ => Some("you gain a point".to_owned()),
    };
    // Once the agent is dead, what becomes of the piece is of no matter.
    let matters = a != b && (a != AGENT || rules.fates[a][b] != Fate::Removal);
    let parts: Vec<String> =
        [score, befalls(a, b), befalls(b, a).filter(|_| matters)].into_iter().flatten().collect();
    let (last, others) = parts.split_last()?;
    Some(if others.is_empty() { last.clone() } else { format!("{} and {last}", others.join(", ")) })
}

pub fn flags(rules: &Rules) -> Vec<String> {
    let most = most_score(rules);
    let [duration, ..] = measure(rules, &Pilot::Rules, 50, 0);
    let flags = [
        (most < PAR).then(|| format!("It cannot be won: the score cannot pass {most}.")),
        (duration < SHORT_LIFE)
            .then(|| format!("Death comes early: after {duration:.0} steps, on average.")),
    ];
    flags.into_iter().flatten().collect()
}
