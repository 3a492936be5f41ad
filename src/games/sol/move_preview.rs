//! A short, scripted fight that shows one ability at work against a dummy, by the real rules.

use std::sync::{Arc, LazyLock};

use super::character::{Ability, Character, Kind};
use super::input::Input;
use super::live::{LiveMatch, Scene};
use super::stage::{Arena, Edge, Edges, Stage};
use crate::math::Vec2;

/// The fighters stand this far below the top wall, off which a shot can bounce.
const ROW: f32 = 260.0;
const WALL: f32 = 76.0;
const START: f32 = 420.0;
/// The widest gap that fits the picture.
const MAX_DISTANCE: f32 = 620.0;
/// The ticks before the cast, after the first hit, and in all.
const PAUSE: i32 = 14;
const AFTERMATH: i32 = 36;
const MAX_TICKS: i32 = 200;

/// The dummy. Its first ability is a shot and its second a strike, for a guard to stop.
pub fn dummy() -> Character {
    let attack = |kind, radius, speed, active_time| Ability {
        name: "Jab".into(),
        kind,
        radius,
        distance_from_char: 70.0,
        speed,
        active_time,
        execution_time: 8,
        recharge_time: 1000,
        damage: 200.0,
        base_knockback: 500.0,
        knockback_point: -300.0,
        ..Ability::default()
    };
    let (shot, strike) =
        (attack(Kind::Projectile, 18.0, 600.0, 90), attack(Kind::Melee, 45.0, 0.0, 6));
    let abilities = [shot, strike.clone(), strike];
    Character {
        name: "Dummy".into(),
        radius: 34.0,
        move_velocity: 300.0,
        abilities,
        ..Character::default()
    }
}

/// One ability's preview, as far as it has been played.
pub struct MovePreview {
    live: LiveMatch,
    slot: usize,
    aim: Vec2,
    /// The tick in which the dummy attacks a guard, and with which slot.
    attack: Option<(i32, usize)>,
    end: i32,
}

impl MovePreview {
    pub fn new(character: &Character, slot: usize) -> Self {
        static ROOM: LazyLock<Arc<Arena>> = LazyLock::new(|| {
            let wall = Edge::Wall;
            let edges = Edges { top: wall, bottom: wall, left: wall, right: wall };
            Arena::new(Stage { edges, walls: Vec::new(), ..Stage::published() })
        });
        let (ability, dummy) = (&character.abilities[slot], dummy());
        let (modifiers, bodies) = (ability.modifiers, character.radius + dummy.radius);
        let near = ability.distance_from_char + 0.7 * ability.radius + dummy.radius;
        let distance = match ability.kind {
            Kind::Guard if modifiers.reflects => 430.0,
            Kind::Guard => bodies + 70.0,
            Kind::Trap => ability.distance_from_char + ability.radius + 190.0,
            _ => near + 0.8 * ability.travel().min(2.0 * ability.speed),
        };
        let distance = distance.min(MAX_DISTANCE).max(bodies + 4.0);
        let start = START + if modifiers.backward { 300.0 } else { 0.0 };
        let (me, foe) = (Vec2::new(start, ROW), Vec2::new(start + distance, ROW));
        let aim = match ability.kind {
            Kind::Trap => me + Vec2::new((distance - ability.radius - 190.0).max(1.0), 0.0),
            Kind::Projectile if modifiers.curve > 0 => {
                // The circle that it flies then leads through the dummy.
                let seconds = (distance - ability.distance_from_char) / ability.speed.max(1.0);
                me + Vec2::at_angle((0.4 * seconds * modifiers.curve as f32).clamp(0.0, 35.0))
                    * 300.0
            }
            Kind::Projectile => {
                let wall = Vec2::new(start + distance / 2.0, WALL);
                let way = if modifiers.bounces > 0 { wall - me } else { foe - me };
                // A fan with an even number of shots has none in its middle.
                let degrees = if modifiers.count % 2 == 0 { modifiers.spread } else { 0 };
                me + way.turned(Vec2::at_angle(degrees as f32 / 2.0))
            }
            _ => foe,
        };
        let guard_tick = PAUSE + ability.startup_time;
        let attack = match ability.kind {
            Kind::Guard if modifiers.reflects => Some((guard_tick - 22, 0)),
            Kind::Guard => Some((guard_tick + 4, 1)),
            _ => None,
        };
        let mut live = LiveMatch::new(ROOM.clone(), [character, &dummy], [None; 2], 0);
        for (fighter, (position, aim)) in live.fight.fighters.iter_mut().zip([(me, aim), (foe, me)])
        {
            (fighter.position, fighter.aim) = (position, aim - position);
        }
        Self { live, slot, aim, attack, end: MAX_TICKS }
    }

    /// Plays a tick, and returns its scene. Returns nothing once the preview is over.
    pub fn step(&mut self) -> Option<Scene> {
        let (tick, [me, foe]) = (self.live.fight.tick, &self.live.fight.fighters);
        let ability = &me.character.abilities[self.slot];
        // A shot has to be under way before a guard goes up against it.
        let delay = self.attack.map_or(0, |(at, _)| (PAUSE - at).max(0));
        let only = |slot: Option<usize>| [0, 1, 2].map(|each| Some(each) == slot);
        let casts = (tick == PAUSE + delay).then_some(self.slot);
        let attacks = self.attack.filter(|&(at, _)| tick == at + delay).map(|(_, slot)| slot);
        let is_armed = me.hitboxes.iter().any(|each| each.armed_tick <= tick + 12);
        let walks = ability.kind == Kind::Trap && is_armed && foe.damage == 0.0;
        let keys = Vec2::new(if walks { -1.0 } else { 0.0 }, 0.0);
        let is_spent = me.casts[self.slot] > 0 && me.cast.is_none() && me.hitboxes.is_empty();
        if foe.damage > 0.0 || is_spent {
            self.end = self.end.min(tick + AFTERMATH);
        }
        self.live.step([
            Input { buttons: only(casts), aim: self.aim, ..Input::default() },
            Input { keys, buttons: only(attacks), aim: me.position, ..Input::default() },
        ]);
        (tick < self.end).then(|| self.live.scene())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Game;
    use crate::games::sol::Sol;

    #[test]
    fn every_move_that_comes_with_the_game_is_shown_to_hit_or_to_block() {
        for (character, slot) in
            Sol.presets().iter().flat_map(|it| [0, 1, 2].map(|slot| (it, slot)))
        {
            let mut preview = MovePreview::new(character, slot);
            let scenes: Vec<Scene> = std::iter::from_fn(|| preview.step()).collect();
            let [me, dummy] = &scenes[scenes.len() - 1].fighters;
            let works = match character.abilities[slot].kind {
                Kind::Guard => me.damage == 0.0 && scenes.iter().any(|it| it.fighters[0].blocked),
                _ => dummy.damage > 0.0,
            };
            assert!(works, "{} of {}", character.abilities[slot].name, character.name);
        }
    }
}
