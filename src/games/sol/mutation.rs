//! The mutations that a run offers. Each changes how a fighter plays, and has a price.

use rand::seq::IndexedRandom;
use serde::Serialize;

use super::character::{Ability, Character, Kind};
use crate::search::Random;

/// A change to one move, or to the body. A stored run holds only its seed and its choices, so
/// neither the list nor what a change does may ever be altered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Split,
    Seek,
    Ricochet,
    Snipe,
    Drift,
    Giant,
    Rapid,
    Heavy,
    Reverse,
    Lance,
    Whirl,
    Sticky,
    Mirror,
    Fortress,
    Leap,
    Backflip,
    Swift,
    Brute,
}

use Change::*;

/// A change with the slot that it is made to, or a move that is taken from a beaten foe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mutation {
    Change(Change, u8),
    Steal { slot: u8, foe_slot: u8 },
}

/// A mutation in a player's words. How hard the fighter then hits is left to be said in figures, so
/// the gain or the price may be empty.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-jobs", derive(tsify::Tsify))]
pub struct Wording {
    pub title: String,
    pub gain: String,
    pub price: String,
}

impl Change {
    #[rustfmt::skip]
    pub const ALL: [Self; 18] = [
        Split, Seek, Ricochet, Snipe, Drift, Giant, Rapid, Heavy, Reverse, Lance, Whirl, Sticky,
        Mirror, Fortress, Leap, Backflip, Swift, Brute,
    ];

    pub fn is_of_body(self) -> bool {
        matches!(self, Swift | Brute)
    }

    /// Whether it would make a difference, and leave the numbers in a range that plays well.
    fn suits(self, fighter: &Character, slot: usize) -> bool {
        let it = &fighter.abilities[slot];
        let (kind, modifiers) = (it.kind, it.modifiers);
        let (is_shot, is_strike) = (kind == Kind::Projectile, kind == Kind::Melee);
        let is_attack = kind != Kind::Guard && it.can_hurt();
        match self {
            Split => (is_shot || kind == Kind::Trap) && modifiers.count <= 3,
            Seek => (is_shot || kind == Kind::Trap) && modifiers.curve == 0,
            Ricochet => is_shot && modifiers.bounces == 0 && it.speed >= 400.0,
            Snipe => is_shot && it.speed <= 1000.0,
            Drift => is_shot && it.speed >= 450.0 && it.radius <= 50.0,
            Giant => is_attack && it.radius <= if is_strike { 130.0 } else { 75.0 },
            Rapid => is_attack && it.cast_time() + it.recharge_time >= 50,
            Heavy => is_attack && it.startup_time <= 16 && it.typical_knockback() <= 2000.0,
            Reverse => is_attack && kind != Kind::Trap,
            Lance => is_strike && it.distance_from_char <= 170.0,
            Whirl => is_strike && it.distance_from_char >= 50.0 && it.radius <= 170.0,
            Sticky => kind == Kind::Trap && modifiers.hold_time == 0,
            Mirror => kind == Kind::Guard && !modifiers.reflects,
            Fortress => kind == Kind::Guard && it.execution_time <= 40,
            Leap => kind == Kind::Dash && it.execution_time <= 20,
            Backflip => kind == Kind::Dash && is_attack,
            Swift => slot == 0 && fighter.move_velocity <= 700.0,
            Brute => slot == 0 && fighter.move_velocity >= 400.0 && fighter.radius <= 50.0,
        }
    }

    fn make(self, fighter: &mut Character, slot: usize) {
        let it = &mut fighter.abilities[slot];
        match self {
            Split => {
                it.modifiers.count += 2;
                it.modifiers.spread = if it.kind == Kind::Trap { 30 } else { 15 };
            }
            Seek if it.kind == Kind::Trap => (it.modifiers.curve, it.speed) = (120, 170.0),
            Seek => (it.modifiers.curve, it.active_time) = (110, it.active_time.max(70)),
            Ricochet => (it.modifiers.bounces, it.active_time) = (3, it.active_time.max(180)),
            Snipe => {
                it.speed = (it.speed * 1.8).max(1100.0);
                it.active_time = it.active_time.max(60);
                it.recharge_time += 30;
            }
            Drift => {
                (it.speed, it.radius) = (it.speed.min(800.0) * 0.4, it.radius + 25.0);
                it.active_time = 300;
            }
            Giant => (it.radius, it.startup_time) = (it.radius * 1.4 + 25.0, it.startup_time + 6),
            Rapid => {
                (it.startup_time, it.endlag_time) = (it.startup_time / 2 + 1, it.endlag_time / 2);
                it.recharge_time /= 3;
                scale_force(it, 0.65);
            }
            Heavy => {
                (it.startup_time, it.recharge_time) = (it.startup_time + 8, it.recharge_time + 20);
                scale_force(it, 1.7);
            }
            Reverse => (it.knockback_toward_point, it.knockback_point) = (it.pushes(), -400.0),
            Lance => {
                (it.distance_from_char, it.radius) =
                    (it.distance_from_char + 130.0, it.radius * 0.8);
            }
            Whirl => {
                (it.distance_from_char, it.radius) = (0.0, it.radius + it.distance_from_char * 0.6);
                (it.knockback_toward_point, it.knockback_point) = (false, 0.0);
            }
            Sticky => {
                (it.modifiers.hold_time, it.recharge_time) = (55, it.recharge_time + 30);
            }
            Mirror => (it.modifiers.reflects, it.recharge_time) = (true, it.recharge_time + 20),
            Fortress => {
                it.execution_time += 24;
                it.modifiers.parry_time = it.execution_time;
            }
            Leap => {
                (it.execution_time, it.endlag_time) = (it.execution_time + 10, it.endlag_time + 5);
            }
            Backflip => it.modifiers.backward ^= true,
            Swift => {
                (fighter.move_velocity, fighter.radius) =
                    (fighter.move_velocity + 180.0, (fighter.radius - 5.0).max(20.0));
            }
            Brute => {
                (fighter.move_velocity, fighter.radius) =
                    (fighter.move_velocity - 120.0, fighter.radius + 9.0);
                fighter.abilities.iter_mut().for_each(|each| scale_force(each, 1.3));
            }
        }
    }

    /// What it calls the move that it has changed.
    fn adjective(self, changed: &Ability) -> &'static str {
        match self {
            Split if changed.modifiers.count > 3 => "Scatter",
            Split => "Triple",
            Seek => "Homing",
            Ricochet => "Bouncing",
            Snipe | Swift => "Swift",
            Drift => "Drifting",
            Giant => "Giant",
            Rapid => "Rapid",
            Heavy | Brute => "Heavy",
            Reverse if changed.pushes() => "Pushing",
            Reverse => "Pulling",
            Lance | Leap => "Long",
            Whirl => "Whirling",
            Sticky => "Sticky",
            Mirror => "Mirror",
            Fortress => "Lasting",
            Backflip if changed.modifiers.backward => "Backward",
            Backflip => "Forward",
        }
    }

    /// Its title, what it gives and what it costs. `@` stands for the move's name.
    fn words(self, it: &Ability) -> [&'static str; 3] {
        let is_trap = it.kind == Kind::Trap;
        match self {
            Split if is_trap => ["Minefield", "@ lays two more traps.", ""],
            Split => ["Split shot", "@ fires two more shots.", ""],
            Seek if is_trap => ["Creeping trap", "@ crawls after the foe.", ""],
            Seek => ["Homing shot", "@ curves after the foe.", ""],
            Ricochet => ["Ricochet", "@ bounces three times.", ""],
            Snipe => ["Sniper", "@ flies much faster.", "The move takes longer to recharge."],
            Drift => {
                ["Slow orb", "@ is big, and fills the arena for long.", "The move flies slowly."]
            }
            Giant => ["Giant", "@ is much bigger.", "The move is slower to start."],
            Rapid => ["Rapid fire", "@ is ready again far sooner.", ""],
            Heavy => ["Heavy hitter", "", "@ is slower to start and recharge."],
            Reverse if it.pushes() => {
                ["Hook", "@ pulls the foe to you.", "The move no longer pushes."]
            }
            Reverse => ["Shove", "@ pushes the foe away.", "The move no longer pulls."],
            Lance => ["Lance", "@ reaches much farther.", "The move can miss up close."],
            Whirl => ["Whirlwind", "@ strikes all around you.", "The move reaches less far."],
            Sticky => ["Glue", "@ holds its victim still.", "The move takes longer to recharge."],
            Mirror => ["Mirror", "@ sends shots back.", "The move takes longer to recharge."],
            Fortress => {
                ["Fortress", "@ lasts, and always strikes back.", "You stand still for longer."]
            }
            Leap => ["Long leap", "@ carries you much farther.", "You recover more slowly."],
            Backflip if it.modifiers.backward => {
                ["Charge", "@ rams forward.", "The move no longer escapes."]
            }
            Backflip => {
                ["Backflip", "@ jumps back, and leaves a blast.", "The move no longer closes in."]
            }
            Swift => [
                "Light feet",
                "You are smaller, and much faster.",
                "You are harder to stop before the fire.",
            ],
            Brute => ["Brute", "", "You are slower, and easier to hit."],
        }
    }
}

/// Multiplies its damage and knockback, within the game's limits.
pub fn scale_force(ability: &mut Ability, factor: f32) {
    ability.damage = (ability.damage * factor).min(5000.0);
    ability.base_knockback = (ability.base_knockback * factor).min(5000.0);
    ability.knockback_ratio = (ability.knockback_ratio * factor).min(5.0);
}

impl Mutation {
    /// Every change that suits the fighter.
    pub fn changes_for(fighter: &Character) -> Vec<Self> {
        let all = Change::ALL.into_iter().flat_map(|change| (0..3).map(move |slot| (change, slot)));
        all.filter(|&(change, slot)| change.suits(fighter, slot.into()))
            .map(|(change, slot)| Self::Change(change, slot))
            .collect()
    }

    /// Every theft that brings a new kind of move, and leaves the fighter with something to attack
    /// with from afar or up close.
    fn thefts_for(fighter: &Character, foe: &Character) -> Vec<Self> {
        let has = |kind| fighter.abilities.iter().any(|own| own.kind == kind);
        let is_useful = |&(slot, foe_slot): &(u8, u8)| {
            let mut kinds = fighter.abilities.each_ref().map(|own| own.kind);
            kinds[usize::from(slot)] = foe.abilities[usize::from(foe_slot)].kind;
            !has(kinds[usize::from(slot)]) && kinds.iter().any(|kind| kind.is_classic())
        };
        let all = (0..3).flat_map(|slot| (0..3).map(move |foe_slot| (slot, foe_slot)));
        all.filter(is_useful).map(|(slot, foe_slot)| Self::Steal { slot, foe_slot }).collect()
    }

    /// Up to `count` unlike mutations, each for another part as far as possible. The first takes a
    /// move of the beaten foe's, if that has a kind which the fighter lacks.
    pub fn offers(
        fighter: &Character,
        foe: &Character,
        count: usize,
        random: &mut Random,
    ) -> Vec<Self> {
        let mut offers = Vec::from_iter(Self::thefts_for(fighter, foe).choose(random).copied());
        let mut changes = Self::changes_for(fighter);
        while offers.len() < count {
            let clashes = |new: &Self| {
                let is_alike = |old: &&Self| match (old, new) {
                    (Self::Change(old, _), Self::Change(new, _)) => old == new,
                    _ => false,
                };
                let in_slot = offers.iter().filter(|old| old.slot() == new.slot()).count();
                (offers.iter().filter(is_alike).count(), in_slot)
            };
            let fewest = changes.iter().map(clashes).min();
            let best: Vec<_> = changes.iter().filter(|it| Some(clashes(it)) == fewest).collect();
            let Some(&&chosen) = best.choose(random) else { break };
            changes.retain(|&each| each != chosen);
            offers.push(chosen);
        }
        offers
    }

    /// The slot that it changes. A change to the body has none.
    pub fn slot(self) -> Option<usize> {
        match self {
            Self::Change(change, _) if change.is_of_body() => None,
            Self::Change(_, slot) | Self::Steal { slot, .. } => Some(slot.into()),
        }
    }

    pub fn applied(self, parent: &Character, foe: &Character) -> Character {
        let mut child = parent.clone();
        match self {
            Self::Change(change, slot) => change.make(&mut child, slot.into()),
            Self::Steal { slot, foe_slot } => {
                child.abilities[usize::from(slot)] = foe.abilities[usize::from(foe_slot)].clone();
            }
        }
        // A move keeps its noun, so that the player still knows it.
        if let (Self::Change(change, _), Some(slot)) = (self, self.slot()) {
            let noun = parent.abilities[slot].name.rsplit(' ').next().unwrap_or_default();
            let name = format!("{} {noun}", change.adjective(&child.abilities[slot]));
            if parent.abilities.iter().all(|other| other.name != name) {
                child.abilities[slot].name = name;
            }
        }
        child
    }

    pub fn wording(self, parent: &Character, foe: &Character) -> Wording {
        let own = &parent.abilities[self.slot().unwrap_or(0)];
        match self {
            Self::Change(change, _) => {
                let [title, gain, price] = change.words(own).map(|it| it.replace('@', &own.name));
                Wording { title, gain, price }
            }
            Self::Steal { foe_slot, .. } => {
                let stolen = &foe.abilities[usize::from(foe_slot)];
                Wording {
                    title: format!("Steal a {}", stolen.kind.noun()),
                    gain: format!("You learn {}'s {}.", foe.name, stolen.name),
                    price: format!("You forget {}.", own.name),
                }
            }
        }
    }
}
