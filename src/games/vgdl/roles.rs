//! What each sprite type is to the player, as far as the rules tell.

use super::description::{
    Class, Condition, Description, Effect, GlobalEffect, Rule, SpriteType, Type, Types,
};

impl Description {
    /// The union of the types that `of_rule` picks from each rule.
    pub fn gather(&self, of_rule: impl Fn(&Rule) -> Option<Types>) -> Types {
        self.rules.iter().filter_map(of_rule).collect()
    }

    /// The types that are removed when they touch any of `agents`.
    pub fn removed_by(&self, agents: Types) -> Types {
        self.gather(|rule| {
            let (first_goes, second_goes) = match rule.effect {
                Effect::KillBoth => (true, true),
                Effect::Transform { kills_second, .. } => (true, kills_second),
                Effect::ChangeResource { kills_second, .. } | Effect::Heal { kills_second, .. } => {
                    (false, kills_second)
                }
                Effect::Kill
                | Effect::KillIfHas(_)
                | Effect::KillIfOtherHas(_)
                | Effect::Hurt { .. }
                | Effect::Collect => (true, false),
                _ => return None,
            };
            let first = (first_goes && rule.second().meets(agents)).then_some(rule.first);
            let second = (second_goes && rule.first.meets(agents)).then_some(rule.second());
            Some(first.into_iter().chain(second).collect())
        })
    }

    pub fn shots(&self) -> Types {
        self.avatars().iter().filter_map(|avatar| self[avatar].child()).collect()
    }

    /// The types that stop the avatar, and that it can never clear away.
    pub fn impassable(&self) -> Types {
        let avatars = self.avatars();
        let stops = self.gather(|rule| {
            (rule.effect == Effect::StepBack && rule.first.meets(avatars)).then_some(rule.second())
        });
        let solid = self.all(|each| each.class == Class::Immovable);
        stops.among(solid).without(self.removed_by(avatars.with(self.shots())))
    }

    /// The types that kill or hurt the avatar by touch.
    pub fn harmful(&self) -> Types {
        let avatars = self.avatars();
        self.gather(|rule| match rule.effect {
            Effect::Kill | Effect::KillBoth | Effect::KillIfFromAbove | Effect::Hurt { .. }
                if rule.first.meets(avatars) =>
            {
                Some(rule.second())
            }
            Effect::KillBoth if rule.second().meets(avatars) => Some(rule.first),
            _ => None,
        })
    }

    /// The harmful types that never move.
    pub fn pitfalls(&self) -> Types {
        self.harmful().among(self.all(SpriteType::is_still))
    }

    pub fn pushable(&self) -> Types {
        self.gather(|rule| (rule.effect == Effect::BounceForward).then_some(rule.first))
    }

    /// The types whose absence wins the game, or without `wins`, loses it.
    pub fn ending_types(&self, wins: bool) -> Types {
        let counters = self.terminations.iter().filter(|each| each.condition != Condition::Time);
        let ends = counters.filter(|each| each.wins == wins && each.limit == 0);
        ends.map(|each| each.counted()).collect::<Types>().without(self.avatars())
    }

    /// Each way for an avatar to become another: from which, into which, and by touching what.
    pub fn avatar_changes(&self) -> Vec<(Types, Type, Types)> {
        let change = |rule: &Rule| match rule.effect {
            Effect::Transform { into, .. } => Some((rule.first, into, rule.second())),
            Effect::Now(GlobalEffect::TransformAll { from, into })
            | Effect::Later { global: GlobalEffect::TransformAll { from, into }, .. } => {
                Some((Types::of(from), into, Types::NONE))
            }
            _ => None,
        };
        let avatars = self.avatars();
        let all = self.rules.iter().filter_map(change);
        all.filter(|&(from, into, _)| from.meets(avatars) && avatars.has(into)).collect()
    }

    /// Lists the types' names, as in "bat, owl or moth".
    pub fn names(&self, types: Types, conjunction: &str) -> String {
        let names: Vec<&str> = types.iter().map(|each| self[each].name.as_str()).collect();
        match names.split_last() {
            Some((last, [])) => (*last).to_owned(),
            Some((last, others)) => format!("{} {conjunction} {last}", others.join(", ")),
            None => "nothing".to_owned(),
        }
    }
}
