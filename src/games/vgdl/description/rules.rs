//! The InteractionSet.

use super::family::Family;
use super::outline::Line;
use super::parameters::{Parameters, unknown};
use super::{SpriteType, Type, Types};
use crate::games::vgdl::text::at_line;
use crate::reading::ParseError;

const MAX_RULES: usize = 500;
const KEYS: &str = "scoreChange stype stypeTo ftype resource limit value spend killSecond \
    killResource scoreChangeIfKilled timer repeating";
const EFFECTS: [&str; 24] = [
    "killSprite",
    "killBoth",
    "killIfFromAbove",
    "killIfHasMore",
    "killIfOtherHasMore",
    "stepBack",
    "undoAll",
    "bounceForward",
    "pullWithIt",
    "reverseDirection",
    "flipDirection",
    "turnAround",
    "wrapAround",
    "teleportToExit",
    "cloneSprite",
    "transformTo",
    "transformToAll",
    "collectResource",
    "changeResource",
    "spawnIfHasMore",
    "addHealthPoints",
    "subtractHealthPoints",
    "shieldFrom",
    "addTimer",
];

/// An amount of a resource.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    pub resource: Type,
    pub slot: usize,
    pub count: i32,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    Kill,
    KillBoth,
    KillIfFromAbove,
    KillIfHas(Amount),
    KillIfOtherHas(Amount),
    StepBack,
    BounceForward,
    PullWithIt,
    Reverse,
    Flip,
    TurnAround,
    WrapAround,
    Teleport,
    Clone,
    Transform {
        into: Type,
        kills_second: bool,
    },
    Collect,
    ChangeResource {
        by: Amount,
        kills_second: bool,
    },
    SpawnIfHas {
        least: Amount,
        child: Type,
        spend: i32,
    },
    Heal {
        by: i32,
        kills_second: bool,
    },
    Hurt {
        by: i32,
        limit: i32,
        score_if_killed: i32,
    },
    /// From the rules with this effect whose names are a's own type and `against`.
    Shield {
        effect: &'static str,
        against: Types,
    },
    Now(Sweep),
    Later {
        ticks: i32,
        sweep: Sweep,
    },
}

/// An effect that needs no sprite to act on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sweep {
    UndoAll,
    TransformAll { from: Type, into: Type },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trigger {
    Touching(Types),
    Edge,
    /// At the start, and after every `period` if there is one.
    Time {
        period: Option<i32>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    pub first: Types,
    pub trigger: Trigger,
    pub effect: Effect,
    pub effect_name: &'static str,
    pub score: i32,
}

impl Rule {
    pub fn second(&self) -> Types {
        if let Trigger::Touching(second) = self.trigger { second } else { Types::NONE }
    }
}

pub(super) struct Reader<'a> {
    pub family: &'a Family<'a>,
    pub types: &'a [SpriteType],
    pub slots: &'a mut Vec<Type>,
    pub warnings: &'a mut Vec<ParseError>,
}

impl Reader<'_> {
    /// In the order in which they run: timers, edges, and then pairs by their first appearance.
    pub fn read(&mut self, lines: &[Line]) -> Result<Vec<Rule>, ParseError> {
        const FORM: &str = "first second > effect key=value";
        let (mut rules, mut pairs) = (Vec::new(), Vec::new());
        for line in lines {
            let (names, words) = line.halves(FORM)?;
            let ([first, seconds @ ..], [effect, words @ ..], 2..) =
                (&names[..], &words[..], names.len())
            else {
                return Err(line.error(format!("a rule has the form `{FORM}`")));
            };
            let given = Parameters::read(line.number, words, KEYS, self.warnings)?;
            for second in seconds {
                if rules.len() == MAX_RULES {
                    return Err(line.error(format!("a game has at most {MAX_RULES} rules")));
                }
                let pair = if first.eq_ignore_ascii_case("EOS") {
                    (*second, *first)
                } else {
                    (*first, *second)
                };
                let rule = self.rule(line.number, pair, effect, &given)?;
                pairs.push(pair);
                let turn = match rule.trigger {
                    Trigger::Time { .. } => 0,
                    Trigger::Edge => 1,
                    Trigger::Touching(_) => {
                        2 + pairs.iter().take_while(|&&each| each != pair).count()
                    }
                };
                rules.push((turn, rule));
            }
        }
        rules.sort_by_key(|&(turn, _)| turn);
        Ok(rules.into_iter().map(|(_, rule)| rule).collect())
    }

    fn rule(
        &mut self,
        line: usize,
        (first, second): (&str, &str),
        effect: &str,
        given: &Parameters,
    ) -> Result<Rule, ParseError> {
        let first = self.family.named(line, first)?;
        let trigger = match second.to_ascii_uppercase().as_str() {
            "EOS" => Trigger::Edge,
            "TIME" => {
                let period = given.whole("timer", 1)?.max(1);
                Trigger::Time { period: given.flag("repeating", false)?.then_some(period) }
            }
            _ => Trigger::Touching(self.family.named(line, second)?),
        };
        let effect_name = effect_named(line, effect)?;
        let effect = self.effect(line, effect_name, given)?;
        let rule =
            Rule { first, trigger, effect, effect_name, score: given.whole("scoreChange", 0)? };
        self.check(&rule).map_err(|need| at_line(line, format!("{effect_name} needs {need}")))?;
        if rule.effect == Effect::Collect {
            first.iter().try_for_each(|each| self.family.slot(each, line, self.slots).map(drop))?;
        }
        Ok(rule)
    }

    fn check(&self, rule: &Rule) -> Result<(), &'static str> {
        use Effect::*;
        let all_are = |types: Types, class: &str| {
            types.iter().all(|each| self.types[usize::from(each)].class_name == class)
        };
        match rule.effect {
            KillBoth | KillIfFromAbove | KillIfOtherHas(_) | BounceForward | PullWithIt
            | Teleport | Collect
                if rule.second().is_empty() =>
            {
                Err("a second sprite, and not EOS or TIME")
            }
            Teleport if !all_are(rule.second(), "Portal") => Err("a Portal as its second sprite"),
            Collect if !all_are(rule.first, "Resource") => Err("a Resource as its first sprite"),
            _ => Ok(()),
        }
    }

    fn effect(
        &mut self,
        line: usize,
        name: &str,
        given: &Parameters,
    ) -> Result<Effect, ParseError> {
        let family = self.family;
        let stype = || family.leaf(given.required("stype")?);
        let kills_second = given.flag("killSecond", false)?;
        let mut amount = |key, usual| -> Result<Amount, ParseError> {
            let resource = family.leaf(given.required("resource")?)?;
            let slot = family.slot(resource, line, self.slots)?;
            Ok(Amount { resource, slot, count: given.whole(key, usual)? })
        };
        Ok(match name {
            "killSprite" => Effect::Kill,
            "killBoth" => Effect::KillBoth,
            "killIfFromAbove" => Effect::KillIfFromAbove,
            "killIfHasMore" => Effect::KillIfHas(amount("limit", 0)?),
            "killIfOtherHasMore" => Effect::KillIfOtherHas(amount("limit", 0)?),
            "stepBack" => Effect::StepBack,
            "bounceForward" => Effect::BounceForward,
            "pullWithIt" => Effect::PullWithIt,
            "reverseDirection" => Effect::Reverse,
            "flipDirection" => Effect::Flip,
            "turnAround" => Effect::TurnAround,
            "wrapAround" => Effect::WrapAround,
            "teleportToExit" => Effect::Teleport,
            "cloneSprite" => Effect::Clone,
            "transformTo" => Effect::Transform { into: stype()?, kills_second },
            "collectResource" => Effect::Collect,
            "changeResource" => Effect::ChangeResource {
                by: amount("value", 1)?,
                kills_second: given.flag("killResource", false)?,
            },
            "spawnIfHasMore" => Effect::SpawnIfHas {
                least: amount("limit", 0)?,
                child: stype()?,
                spend: given.whole("spend", 0)?,
            },
            "addHealthPoints" => Effect::Heal { by: given.whole("value", 1)?, kills_second },
            "subtractHealthPoints" => Effect::Hurt {
                by: given.whole("value", 1)?,
                limit: given.whole("limit", 0)?,
                score_if_killed: given.whole("scoreChangeIfKilled", 0)?,
            },
            "shieldFrom" => Effect::Shield {
                effect: effect_named(line, given.required("ftype")?.value)?,
                against: family.types(given.required("stype")?)?,
            },
            "addTimer" => {
                let ftype = given.required("ftype")?;
                if !matches!(effect_named(line, ftype.value)?, "undoAll" | "transformToAll") {
                    return Err(ftype.must_be("transformToAll or undoAll, which need no sprite"));
                }
                let sweep = sweep(ftype.value, given, family)?;
                Effect::Later { ticks: given.whole("timer", 1)?, sweep }
            }
            _ => Effect::Now(sweep(name, given, family)?),
        })
    }
}

fn effect_named(line: usize, word: &str) -> Result<&'static str, ParseError> {
    let found = EFFECTS.into_iter().find(|&name| name == word);
    found.ok_or_else(|| at_line(line, unknown("effect", word, EFFECTS)))
}

fn sweep(name: &str, given: &Parameters, family: &Family) -> Result<Sweep, ParseError> {
    if name == "undoAll" {
        return Ok(Sweep::UndoAll);
    }
    let leaf = |key| family.leaf(given.required(key)?);
    Ok(Sweep::TransformAll { from: leaf("stype")?, into: leaf("stypeTo")? })
}
