//! The rules in plain words, without those that can never apply, and the flags of a poor game.

use super::controllers::Policy;
use super::metrics::measure;
use super::rules::{
    AGENT, COLOURS, Fate, MAX_STEPS, Movement, NAMES, PAR, Rules, SCORE_CAP, SCORED_PAIRS,
};
use crate::games::rulesets::spec::Clause;

/// A game that the rule-based controller survives for fewer steps is flagged. Among sixty wandering
/// killers it lasts about 14.
const MIN_DURATION: f64 = 25.0;

/// Pieces that never move never meet: each starts on a free cell, and is teleported only to one.
pub fn can_meet(rules: &Rules, a: usize, b: usize) -> bool {
    if a == AGENT {
        return b != AGENT && rules.counts[b] > 0;
    }
    let moves = |colour: usize| rules.movements[colour] != Movement::Still;
    rules.counts[a] > usize::from(a == b) && rules.counts[b] > 0 && (moves(a) || moves(b))
}

/// An upper bound on the score of any play.
fn max_score(rules: &Rules) -> i32 {
    let count = |colour: usize| if colour == AGENT { 1 } else { rules.counts[colour] };
    let meetings = |&[a, b]: &[usize; 2]| {
        let pairs = if a == b { count(a) * (count(a) - 1) / 2 } else { count(a) * count(b) };
        let removes = |&(own, other): &(usize, usize)| rules.fates[own][other] == Fate::Removal;
        let lives = [(a, b), (b, a)].into_iter().filter(removes).map(|(own, _)| count(own));
        lives.fold(pairs * MAX_STEPS as usize, usize::min) as i32
    };
    let gains = |&&[a, b]: &&[usize; 2]| can_meet(rules, a, b) && rules.scores[a][b] > 0;
    SCORED_PAIRS.iter().filter(gains).map(meetings).sum()
}

pub fn sheet(rules: &Rules) -> Vec<Clause> {
    let text = format!(
        "You are yellow, and move one cell each step, for {MAX_STEPS} steps. Try to score {PAR}, which is par."
    );
    let mut sheet = vec![Clause::new(&[AGENT], text)];
    if max_score(rules) > SCORE_CAP {
        sheet.push(Clause::new(&[], format!("It ends early if the score passes {SCORE_CAP}.")));
    }
    for colour in (0..COLOURS).filter(|&colour| rules.counts[colour] > 0) {
        let (count, name) = (rules.counts[colour], NAMES[colour]);
        let movement = match rules.movements[colour] {
            Movement::Still => "standing still",
            Movement::Clockwise => "going straight and turning right at walls",
            Movement::Anticlockwise => "going straight and turning left at walls",
            Movement::RandomShort => "wandering at random",
            Movement::RandomLong => "making runs in random directions",
        };
        let touch = outcome(rules, AGENT, colour).unwrap_or_else(|| "nothing happens".into());
        sheet.push(Clause::new(
            &[colour],
            format!("{count} {name}, {movement}. Touch one: {touch}."),
        ));
    }
    let pairs = (0..COLOURS).flat_map(|a| (a..COLOURS).map(move |b| (a, b)));
    for (a, b) in pairs.filter(|&(a, b)| can_meet(rules, a, b)) {
        let text = |outcome| format!("When {} meets {}: {outcome}.", NAMES[a], NAMES[b]);
        sheet.extend(outcome(rules, a, b).map(|outcome| Clause::new(&[a, b], text(outcome))));
    }
    sheet
}

fn outcome(rules: &Rules, a: usize, b: usize) -> Option<String> {
    let effect = |own: usize, other: usize| {
        let name = NAMES[own];
        let (removed, teleported) = match own {
            AGENT => ("you die".into(), "you are teleported".into()),
            _ if a == b => ("both vanish".into(), "both are teleported".into()),
            _ if other == AGENT => ("it vanishes".into(), "it is teleported".into()),
            _ => (format!("the {name} vanishes"), format!("the {name} is teleported")),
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
    // Once the agent is dead, it does not matter what happens to the piece.
    let matters = a != b && (a != AGENT || !rules.kills(b));
    let parts: Vec<String> =
        [score, effect(a, b), effect(b, a).filter(|_| matters)].into_iter().flatten().collect();
    let (last, others) = parts.split_last()?;
    Some(if others.is_empty() { last.clone() } else { format!("{} and {last}", others.join(", ")) })
}

pub fn flags(rules: &Rules) -> Vec<String> {
    let max = max_score(rules);
    let [duration, ..] = measure(rules, &Policy::Rules, 50, 0);
    let low = (max < PAR).then(|| format!("It cannot be won: the score cannot pass {max}."));
    let early = format!("Death comes early: after {duration:.0} steps, on average.");
    low.into_iter().chain((duration < MIN_DURATION).then_some(early)).collect()
}
