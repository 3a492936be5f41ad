//! What a learned player sees at each decision: the fight as it expects it to be once the decision
//! takes effect, flipped so that the foe is to the right and the foe's nearest pit below.

use super::abilities::{
    FOE_ABILITY_FEATURES, OWN_ABILITY_FEATURES, Prospect, Situation, foe_features, own_features,
};
use super::action::Aiming;
use super::description::{
    CLASSIC_DESCRIPTION_SIZE, DESCRIPTION_FEATURES, DESCRIPTION_SIZE, Description,
    EXTENDED_DESCRIPTION_FEATURES,
};
use super::extended::{EXTENDED_ABILITY_FEATURES, EXTENDED_FIGHT_FEATURES, Outlook};
pub use super::features::MAX_FEATURE;
use super::features::{features, linear, squash};
use super::forecast::foe_forecast;
use super::state::{FightState, FighterState};
use super::surroundings::Surroundings;
use super::threats::{THREAT_FEATURES, most_urgent};
use crate::games::sol::stage::Bearing;
use crate::math::{Real, Vec2, ramp};

/// How many of the classic features describe the fight, and each of the player's own abilities.
pub const FIGHT_SIZE: usize = PAIR_FEATURES.len()
    + 2 * BODY_FEATURES.len()
    + 3 * FOE_ABILITY_FEATURES.len()
    + 2 * THREAT_FEATURES.len();
pub const ABILITY_SIZE: usize = OWN_ABILITY_FEATURES.len();
/// The same for the features that the other set adds.
pub const MORE_FIGHT_SIZE: usize = EXTENDED_FIGHT_FEATURES.len();
pub const MORE_ABILITY_SIZE: usize = EXTENDED_ABILITY_FEATURES.len();

/// The set of features that a network or an agent reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Features {
    /// Those of strikes and shots on the published stage.
    Classic,
    /// Those, and then the ones of every other kind of ability and of any stage.
    All,
}

impl Features {
    /// How many describe the fight, one own ability in it, and one ability's genes.
    pub const fn sizes(self) -> [usize; 3] {
        match self {
            Self::Classic => [FIGHT_SIZE, ABILITY_SIZE, CLASSIC_DESCRIPTION_SIZE],
            Self::All => {
                [FIGHT_SIZE + MORE_FIGHT_SIZE, ABILITY_SIZE + MORE_ABILITY_SIZE, DESCRIPTION_SIZE]
            }
        }
    }

    /// The length of an observation followed by its match's description.
    pub const fn flat_size(self) -> usize {
        let [fight, ability, description] = self.sizes();
        fight + 3 * ability + 6 * description
    }

    /// The name of each feature of an observation, and then of its match's description.
    pub fn names(self) -> Vec<String> {
        let with = |classic: &[&'static str], more: &[&'static str]| {
            [classic, if self == Self::All { more } else { &[] }].concat()
        };
        let stats = with(&DESCRIPTION_FEATURES, &EXTENDED_DESCRIPTION_FEATURES);
        let abilities = with(&OWN_ABILITY_FEATURES, &EXTENDED_ABILITY_FEATURES);
        let groups: [(&[&str], &[&str]); 8] = [
            (&["fight"], &PAIR_FEATURES),
            (&["me", "foe"], &BODY_FEATURES),
            (&["foe_short", "foe_middle", "foe_long"], &FOE_ABILITY_FEATURES),
            (&["threat_1", "threat_2"], &THREAT_FEATURES),
            (&["fight"], &with(&[], &EXTENDED_FIGHT_FEATURES)),
            (&["ability_1", "ability_2", "ability_3"], &abilities),
            (&["my_stats_1", "my_stats_2", "my_stats_3"], &stats),
            (&["foe_stats_1", "foe_stats_2", "foe_stats_3"], &stats),
        ];
        let mut all = Vec::new();
        for (prefixes, names) in groups {
            for prefix in prefixes {
                all.extend(names.iter().map(|name| format!("{prefix}.{name}")));
            }
        }
        all
    }

    /// Makes a row with the features that [`names`](Self::names) lists.
    pub fn flatten(self, observation: &Observation<f32>, description: &Description) -> Vec<f32> {
        let [fight, ability, stats] = self.sizes();
        let mut flat = observation.fight[..fight].to_vec();
        observation.abilities.iter().for_each(|each| flat.extend(&each[..ability]));
        description.iter().for_each(|each| flat.extend(&each[..stats]));
        flat
    }

    /// Splits such a row.
    pub fn unflatten(self, flat: &[f32]) -> (Observation<f32>, Description) {
        let [fight, ability, stats] = self.sizes();
        let (mut observation, mut description) = (Observation::blank(0.0), Description::default());
        let places = (observation.fight[..fight].iter_mut())
            .chain(observation.abilities.iter_mut().flat_map(|each| &mut each[..ability]))
            .chain(description.iter_mut().flat_map(|each| &mut each[..stats]));
        places.zip(flat).for_each(|(place, it)| *place = it.clamp(-MAX_FEATURE, MAX_FEATURE));
        (observation, description)
    }
}

/// The features that change during a match. In each list the classic ones come first.
#[derive(Clone, Copy)]
pub struct Observation<R> {
    pub fight: [R; FIGHT_SIZE + MORE_FIGHT_SIZE],
    pub abilities: [[R; ABILITY_SIZE + MORE_ABILITY_SIZE]; 3],
}

impl<R: Copy> Observation<R> {
    pub fn blank(zero: R) -> Self {
        Self { fight: [zero; _], abilities: [[zero; _]; 3] }
    }
}

/// What a player knows of itself, beside the state of the fight.
pub struct Viewpoint<R> {
    pub seat: usize,
    /// The ticks until its fighter has control, and until its cast's hitbox exists, as of now.
    pub lock: R,
    pub wind_up: R,
    /// Its fighter as it will be after `delay` ticks.
    pub then: FighterState<R>,
    pub delay: f32,
    /// The keys of its last decision, and how many ticks a decision lasts.
    pub last_keys: Vec2<R>,
    pub hold_ticks: f32,
}

/// Sets `observation`, and the `aiming` that an answer to it needs. Unless `EXTENDED`, it sets only
/// the classic features, and the match must be a classic one.
#[inline(always)]
pub fn observe<R: Real, const EXTENDED: bool>(
    fight: &impl FightState<R>,
    view: &Viewpoint<R>,
    observation: &mut Observation<R>,
    aiming: &mut Aiming<R>,
) {
    let Viewpoint { seat, then: ref me, delay, hold_ticks, .. } = *view;
    let foe_now = &fight.fighter(1 - seat);
    let foe = &foe_forecast(foe_now, delay);
    let stage = Surroundings::<EXTENDED>(&fight.arena().geometry);
    let foe_pit = stage.nearest_pit(foe.position, foe.radius);
    let mirror = Vec2::new((foe.position.x - me.position.x).sign(), foe_pit.direction.y.sign());

    let mut rest = &mut observation.fight[..];
    let apart = (foe.position - me.position).stretched(mirror);
    let ahead = apart * apart.length().at_least(1.0).inverse_or_zero();
    let gap = apart.length() - me.radius - foe.radius;
    append(&mut rest, pair_features(view, foe_now, mirror, apart, ahead, gap));
    for (body, pit) in [(me, stage.nearest_pit(me.position, me.radius)), (foe, foe_pit)] {
        let wall = stage.nearest_wall(body.position, body.radius);
        append(&mut rest, body_features(body, mirror, pit, wall));
    }
    for features in foe_features(foe, me, gap) {
        append(&mut rest, features);
    }
    let threats = most_urgent::<R, EXTENDED>(fight, 1 - seat, foe_now, me, delay);
    for threat in &threats {
        append(&mut rest, threat.features(foe, me, mirror, stage));
    }

    let outlook = Outlook::new(fight, (seat, delay), [me, foe, foe_now], mirror, &threats);
    if EXTENDED {
        append(&mut rest, outlook.fight_features(fight, seat, foe));
    }

    let situation = Situation { foe, threat: &threats[0], mirror, hold_ticks };
    for (slot, ability) in me.abilities.iter().enumerate() {
        let mechanics = &outlook.stance.abilities[slot];
        let prospect = Prospect::of((ability, mechanics), me, foe_now, delay, stage);
        let mut rest = &mut observation.abilities[slot][..];
        append(&mut rest, own_features(ability, &prospect, &situation));
        if EXTENDED {
            append(&mut rest, outlook.ability_features(slot, &prospect));
        }
        aiming.shots[slot] = prospect.shot;
    }
    (aiming.mirror, aiming.foe) = (mirror, foe.position);
}

/// Writes `features` at the start of `rest`, and moves that start past them.
#[inline(always)]
fn append<R: Copy, const N: usize>(rest: &mut &mut [R], features: [R; N]) {
    let (start, after) = std::mem::take(rest).split_at_mut(N);
    start.copy_from_slice(&features);
    *rest = after;
}

features! {
    fn pair_features(
        view: &Viewpoint<R>,
        foe: &FighterState<R>,
        mirror: Vec2<R>,
        apart: Vec2<R>,
        ahead: Vec2<R>,
        gap: R,
    ) -> PAIR_FEATURES {
        can_act: (-view.then.lock + view.hold_ticks).step(),
        offset_x: linear(apart.x, 400.0),
        offset_y: linear(apart.y, 200.0),
        direction_x: ahead.x * 2.0 - 1.0,
        direction_y: ahead.y * 1.5,
        gap: squash(gap, 150.0) * 2.0 - 2.0,
        foe_retreat: squash(foe.velocity.stretched(mirror).dot(ahead), 400.0),
        foe_circling: squash(foe.velocity.stretched(mirror).dot(Vec2::new(-ahead.y, ahead.x)), 400.0),
        foe_wind_up: squash(foe.wind_up, 12.0),
        foe_locked_now: squash(foe.lock, 6.0),
        wind_up: squash(view.wind_up, 12.0),
        locked_now: squash(view.lock, 6.0),
        last_key_x: view.last_keys.x * mirror.x,
        last_key_y: view.last_keys.y * mirror.y,
    }
}

features! {
    fn body_features(body: &FighterState<R>, mirror: Vec2<R>, pit: Bearing<R>, wall: Bearing<R>) -> BODY_FEATURES {
        velocity_x: squash(body.velocity.x * mirror.x, 500.0),
        velocity_y: squash(body.velocity.y * mirror.y, 500.0),
        damage: squash(body.damage, 1500.0) * 2.0 - 1.0,
        stocks: body.stocks.at_least(0.0) * 0.5 - 1.0,
        lock: squash(body.lock, 15.0),
        casting: body.casting,
        pit_x: pit.direction.x * mirror.x * ramp(3.0, 350.0, 0.0, pit.gap),
        pit_y: pit.direction.y * mirror.y * ramp(3.0, 350.0, 0.0, pit.gap),
        pit_danger: ramp(3.0, 120.0, 0.0, pit.gap),
        wall_x: wall.direction.x * mirror.x * ramp(2.0, 250.0, 0.0, wall.gap),
        wall_y: wall.direction.y * mirror.y * ramp(2.0, 250.0, 0.0, wall.gap),
        wall_nearness: ramp(2.0, 60.0, 0.0, wall.gap),
    }
}
