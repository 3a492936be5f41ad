//! One piece of gear for each ability. Its length shows the reach, and its bulk the knockback.

use super::path::Paint::{Flame, Gear, Metal};
use super::path::{Frame, Layer, share};
use crate::games::sol::character::{Ability, Character, Effect, Kind, Modifiers};

pub fn layers(character: &Character) -> Vec<Layer> {
    let mut layers = Vec::new();
    for (slot, ability) in character.abilities.iter().enumerate() {
        // Where it sits among the gear that shares its part of the body, from −1 to 1.
        let place = |shares: fn(Kind) -> bool| {
            let count =
                |abilities: &[Ability]| abilities.iter().filter(|it| shares(it.kind)).count();
            let (before, all) = (count(&character.abilities[..slot]), count(&character.abilities));
            (all, if all > 1 { 2.0 * before as f32 / (all - 1) as f32 - 1.0 } else { 0.0 })
        };
        let (held, side) = place(|kind| !matches!(kind, Kind::Dash | Kind::Trap));
        // With a dash, the middle of the front is its horn's.
        let has_dash = place(|kind| kind == Kind::Dash).0 > 0;
        let side = if held == 1 && has_dash { 1.0 } else { side };
        let reach = if held == 3 { 0.92 } else { 0.75 };
        let hand = Frame::CENTRE.at(0.35, reach * side, (6.0 + 5.0 * held as f32) * side);
        let piece = match ability.kind {
            _ if ability.is_empty() => Vec::new(),
            Kind::Melee => hammer(ability, hand),
            Kind::Projectile => gun(ability, hand, side),
            Kind::Guard => shield(ability, Frame::CENTRE.at(0.0, 0.0, 62.0 * side)),
            Kind::Dash => rockets(ability, place(|kind| kind == Kind::Dash).1),
            Kind::Trap => {
                let (count, side) = place(|kind| kind == Kind::Trap);
                // They keep clear of the rockets, which are at the back only for a dash forward.
                let is_taken = |it: &Ability| it.kind == Kind::Dash && !it.modifiers.backward;
                let has_dash = character.abilities.iter().any(is_taken);
                let is_aside = has_dash && count == 1;
                mines(
                    ability,
                    if is_aside {
                        -100.0
                    } else {
                        180.0 + side * if has_dash { 80.0 } else { 42.0 }
                    },
                )
            }
        };
        layers.extend(piece.into_iter().map(|layer| Layer { slot: Some(slot), ..layer }));
    }
    layers
}

fn weight(ability: &Ability) -> f32 {
    share(ability.typical_knockback(), 500.0, 2200.0)
}

fn pulls(ability: &Ability) -> bool {
    matches!(ability.effect(), Effect::Pull | Effect::Gather)
}

/// A hammer, or a claw if it pulls.
fn hammer(ability: &Ability, hand: Frame) -> Vec<Layer> {
    let length = 1.15 + 0.55 * share(ability.distance_from_char + ability.radius, 80.0, 360.0);
    let (size, head) = (0.3 + 0.3 * weight(ability), hand.at(length, 0.0, 0.0));
    let mut layers = vec![hand.bar(Metal, 0.0, length, 0.09)];
    if pulls(ability) {
        layers.extend(claw(head, size));
    } else {
        layers.push(head.bar(Gear, -0.62 * size, 0.62 * size, 1.15 * size));
    }
    layers
}

/// Strikes and shots share it, so that one shape means a pull.
fn claw(wrist: Frame, size: f32) -> [Layer; 2] {
    let jaws = wrist.at(0.6 * size, 0.0, 0.0);
    let radii = |along: f32| [size * (0.5 + 0.45 * along), size * (1.12 - 0.12 * along)];
    [-30.0, 30.0_f32].map(|end| jaws.band(Gear, [180.0 * end.signum(), end], radii))
}

/// A barrel for each shot of a fan. It bends if the shot curves, ends in a ball on a spring if that
/// bounces, and in a small claw if it pulls.
fn gun(ability: &Ability, hand: Frame, side: f32) -> Vec<Layer> {
    let Modifiers { count, curve, bounces, .. } = ability.modifiers;
    let range = share(ability.travel(), 200.0, 1500.0) * share(ability.speed, 0.0, 1200.0);
    let (length, half) = (0.95 + 1.0 * range, 0.07 + 0.2 * weight(ability));
    // A spring is a part of that length.
    let length = if bounces > 0 { 0.7 * length } else { length };
    // The barrels of a fan must part before they end.
    let (length, half) = if count > 1 { (length.max(1.45), 0.6 * half) } else { (length, half) };
    let mut layers = Vec::new();
    for index in 0..count {
        let mut barrel = hand.at(0.3, 0.0, (2 * index + 1 - count) as f32 * 38.0 / count as f32);
        let mut left = length - 0.3;
        if curve > 0 {
            let outward = if side < 0.0 { -1.0 } else { 1.0 };
            let (degrees, bend) = (55.0 + 55.0 * share(curve as f32, 0.0, 200.0), 0.55);
            layers.push(barrel.bar(Metal, 0.0, 0.45 * left, half));
            let centre = barrel.at(0.45 * left, outward * bend, -90.0 * outward);
            layers
                .push(centre.band(Metal, [0.0, outward * degrees], |_| [bend - half, bend + half]));
            barrel = centre.at(0.0, 0.0, outward * degrees).at(bend, 0.0, 90.0 * outward);
            left = 0.1;
        }
        layers.push(barrel.bar(Metal, -0.02, left, half));
        let mut tip = barrel.at(left, 0.0, 0.0);
        if bounces > 0 {
            let coil = |step: usize, edge: f32| {
                [0.09 * step as f32 + edge, [0.0, 0.2, -0.2, 0.2, -0.2, 0.0][step]]
            };
            let (near, far) =
                ((0..6).map(|it| coil(it, -0.05)), (0..6).rev().map(|it| coil(it, 0.05)));
            layers.extend([
                tip.polygon(Metal, near.chain(far)),
                tip.at(0.62, 0.0, 0.0).disc(Gear, 0.24),
            ]);
            tip = tip.at(0.75, 0.0, 0.0);
        }
        if pulls(ability) {
            layers.extend(claw(tip, 0.17 + 0.5 * half));
        } else if bounces == 0 {
            layers.push(tip.bar(Gear, -0.16, 0.04, half + 0.07));
        }
    }
    layers.push(hand.bar(Gear, -0.2, 0.5, half + 0.1));
    layers
}

/// A shield. It has spikes if it parries, and is a dish with an aerial if it reflects.
fn shield(ability: &Ability, arm: Frame) -> Vec<Layer> {
    let ([time, parry_time], reflects) = (ability.guard_times(), ability.modifiers.reflects);
    let span = 30.0 + 12.0 * share(time as f32, 14.0, 44.0);
    let bulge = |along: f32| 0.7 * along * (1.0 - along);
    let mut layers = vec![arm.bar(Metal, 0.0, 1.45, 0.1)];
    let plate = if reflects { arm.at(3.0, 0.0, 180.0) } else { arm };
    layers.push(plate.band(Gear, [-span, span], |along| match reflects {
        true => [1.4, 1.55 + bulge(along)],
        false => [1.36, 1.52 + bulge(along)],
    }));
    if reflects {
        layers.extend([arm.bar(Metal, 1.45, 2.15, 0.04), arm.at(2.2, 0.0, 0.0).disc(Flame, 0.17)]);
    }
    let spikes: &[f32] = if reflects { &[-0.85, 0.85] } else { &[-0.6, 0.0, 0.6] };
    for degrees in spikes.iter().map(|share| share * span).filter(|_| parry_time > 0) {
        let (edge, outward) = if reflects { (1.42, 180.0) } else { (1.6, 0.0) };
        let foot = plate.at(0.0, 0.0, degrees).at(edge, 0.0, outward);
        layers.insert(0, foot.mirrored(Metal, &[[0.0, 0.15], [0.3 + 0.25 * weight(ability), 0.0]]));
    }
    layers
}

/// Two rockets, which point forward for a dash backward, and a horn if a forward one strikes.
fn rockets(ability: &Ability, side: f32) -> Vec<Layer> {
    let length = ability.speed * ability.execution_time as f32 / 60.0;
    let flame = 0.45 + 0.55 * share(length, 100.0, 550.0);
    let mut layers = Vec::new();
    for y in [-1.0, 1.0] {
        let rocket = match ability.modifiers.backward {
            true => Frame::CENTRE.at(-0.9, y * (1.25 + 0.2 * side), 0.0),
            false => Frame::CENTRE.at(-0.55, y * (0.52 + 0.25 * side), 180.0),
        };
        let tongue = [
            [0.95, 0.14],
            [1.1, 0.24],
            [1.0 + 0.55 * flame, 0.2],
            [1.0 + 0.45 * flame, 0.08],
            [1.0 + flame, 0.0],
        ];
        layers.push(rocket.mirrored(Flame, &tongue));
        layers.push(rocket.mirrored(Metal, &[[0.6, 0.12], [1.0, 0.27]]));
        layers.push(rocket.mirrored(Gear, &[[-0.3, 0.0], [0.0, 0.25], [0.7, 0.25]]));
    }
    if ability.can_hurt() && !ability.modifiers.backward {
        let (horn, weight) = (Frame::CENTRE.at(0.0, 0.0, 16.0 * side), weight(ability));
        layers
            .push(horn.mirrored(Metal, &[[0.8, 0.24 + 0.22 * weight], [1.6 + 0.5 * weight, 0.0]]));
    }
    layers
}

/// A mine on a chain for each trap of a cast. It has legs if it creeps, and teeth if it holds.
fn mines(ability: &Ability, degrees: f32) -> Vec<Layer> {
    let Modifiers { count, curve, hold_time, .. } = ability.modifiers;
    let size = (0.26 + 0.16 * weight(ability)) * if count > 1 { 0.9 } else { 1.1 };
    let length = 1.75 + 0.35 * share(ability.distance_from_char, 40.0, 520.0);
    let mut layers = Vec::new();
    for index in 0..count {
        let turn = (2 * index + 1 - count) as f32 * 42.0 / (count + 1) as f32;
        // A frame turns by at most half a circle at a time.
        let chain = Frame::CENTRE.at(0.0, 0.0, degrees / 2.0).at(0.0, 0.0, degrees / 2.0 + turn);
        let mine = chain.at(length, 0.0, 0.0);
        layers.push(chain.bar(Metal, 0.0, length, 0.03));
        for leg in [-125.0, -85.0, -45.0, 45.0, 85.0, 125.0].into_iter().filter(|_| curve > 0) {
            layers.push(mine.at(0.0, 0.0, leg).bar(Metal, 0.0, size + 0.28, 0.025));
        }
        layers.push(match (curve > 0, hold_time > 0) {
            (_, true) => {
                mine.round(Gear, 24, |index, _| size * if index % 2 == 0 { 1.25 } else { 0.95 })
            }
            (true, false) => mine.disc(Gear, size),
            (false, false) => mine.star(Gear, 7, size, 1.5 * size),
        });
        layers.push(mine.disc(Flame, 0.35 * size));
    }
    layers
}
