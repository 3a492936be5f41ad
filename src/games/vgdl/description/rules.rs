//! The InteractionSet: the rules for what happens when sprites touch.

use super::hierarchy::{Hierarchy, resource_slot};
use super::outline::Line;
use super::parameters::{Parameters, keyword};
use super::{SpriteType, Type, Types};
use crate::games::vgdl::text::at_line;
use crate::reading::ParseError;

const MAX_RULES: usize = 500;
const KEYS: &str = "scoreChange stype stypeTo ftype resource limit value spend killSecond \
    killResource scoreChangeIfKilled timer repeating";
const EFFECTS: &str = "killSprite killBoth killIfFromAbove killIfHasMore killIfOtherHasMore \
    stepBack undoAll bounceForward pullWithIt reverseDirection flipDirection turnAround \
    wrapAround teleportToExit cloneSprite transformTo transformToAll collectResource \
    changeResource spawnIfHasMore addHealthPoints subtractHealthPoints shieldFrom addTimer";

/// An amount of a resource.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    pub resource: Type,
    pub slot: usize,
    pub count: i32,
}

/// What a rule does to its first sprite. `Shield` turns off, for the rest of the tick, the rules
/// between that sprite's own type and `against` that have the named effect.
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
    Transform { into: Type, kills_second: bool },
    Collect,
    ChangeResource { by: Amount, kills_second: bool },
    SpawnIfHas { min: Amount, child: Type, spend: i32 },
    Heal { by: i32, kills_second: bool },
    Hurt { by: i32, limit: i32, score_if_killed: i32 },
    Shield { effect: &'static str, against: Types },
    Now(GlobalEffect),
    Later { ticks: i32, global: GlobalEffect },
}

/// An effect that needs no sprite to act on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GlobalEffect {
    UndoAll,
    TransformAll { from: Type, into: Type },
}

/// What makes a rule apply.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trigger {
    /// The first sprite overlaps one of these types.
    Touching(Types),
    /// The first sprite is partly outside the level.
    Edge,
    /// The game starts, or another `period` of ticks has passed.
    Time { period: Option<i32> },
}

/// An effect on sprites of the `first` types, and when it applies.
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

/// Reads rules, and adds to the game's resource slots and warnings as it goes.
pub(super) struct Reader<'a> {
    pub hierarchy: &'a Hierarchy<'a>,
    pub types: &'a [SpriteType],
    pub slots: &'a mut Vec<Type>,
    pub warnings: &'a mut Vec<ParseError>,
}

impl Reader<'_> {
    /// Returns the rules in running order: timers, edges, and then pairs by their first appearance.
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
                let is_swapped = first.eq_ignore_ascii_case("EOS");
                let pair = if is_swapped { (*second, *first) } else { (*first, *second) };
                let rule = self.rule(line.number, pair, effect, &given)?;
                pairs.push(pair);
                let first_appearance = pairs.iter().take_while(|&&each| each != pair).count();
                let order = match rule.trigger {
                    Trigger::Time { .. } => 0,
                    Trigger::Edge => 1,
                    Trigger::Touching(_) => 2 + first_appearance,
                };
                rules.push((order, rule));
            }
        }
        rules.sort_by_key(|&(order, _)| order);
        Ok(rules.into_iter().map(|(_, rule)| rule).collect())
    }

    fn rule(
        &mut self,
        line: usize,
        (first, second): (&str, &str),
        effect: &str,
        given: &Parameters,
    ) -> Result<Rule, ParseError> {
        let first = self.hierarchy.named(line, first)?;
        let trigger = match second.to_ascii_uppercase().as_str() {
            "EOS" => Trigger::Edge,
            "TIME" => {
                let period = given.whole("timer", 1)?.max(1);
                Trigger::Time { period: given.flag("repeating", false)?.then_some(period) }
            }
            _ => Trigger::Touching(self.hierarchy.named(line, second)?),
        };
        let effect_name = effect_named(line, effect)?;
        let effect = self.effect(line, effect_name, given)?;
        let score = given.whole("scoreChange", 0)?;
        let rule = Rule { first, trigger, effect, effect_name, score };
        self.check(&rule).map_err(|need| at_line(line, format!("{effect_name} needs {need}")))?;
        if rule.effect == Effect::Collect {
            first.iter().try_for_each(|each| resource_slot(each, line, self.slots).map(drop))?;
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
        let hierarchy = self.hierarchy;
        let leaf = |key| hierarchy.leaf(given.required(key)?);
        let transform_all = || -> Result<GlobalEffect, ParseError> {
            Ok(GlobalEffect::TransformAll { from: leaf("stype")?, into: leaf("stypeTo")? })
        };
        let kills_second = given.flag("killSecond", false)?;
        let mut amount = |key, default| -> Result<Amount, ParseError> {
            let resource = leaf("resource")?;
            let slot = resource_slot(resource, line, self.slots)?;
            Ok(Amount { resource, slot, count: given.whole(key, default)? })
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
            "transformTo" => Effect::Transform { into: leaf("stype")?, kills_second },
            "collectResource" => Effect::Collect,
            "changeResource" => Effect::ChangeResource {
                by: amount("value", 1)?,
                kills_second: given.flag("killResource", false)?,
            },
            "spawnIfHasMore" => Effect::SpawnIfHas {
                min: amount("limit", 0)?,
                child: leaf("stype")?,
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
                against: hierarchy.types(given.required("stype")?)?,
            },
            "addTimer" => {
                let ftype = given.required("ftype")?;
                let global = match effect_named(line, ftype.value)? {
                    "undoAll" => GlobalEffect::UndoAll,
                    "transformToAll" => transform_all()?,
                    _ => {
                        return Err(
                            ftype.must_be("transformToAll or undoAll, which need no sprite")
                        );
                    }
                };
                Effect::Later { ticks: given.whole("timer", 1)?, global }
            }
            "undoAll" => Effect::Now(GlobalEffect::UndoAll),
            _ => Effect::Now(transform_all()?),
        })
    }
}

fn effect_named(line: usize, word: &str) -> Result<&'static str, ParseError> {
    keyword("effect", word, EFFECTS).map_err(|problem| at_line(line, problem))
}
