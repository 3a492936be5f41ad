//! What can be set in an environment, and the limits of its settings and actions.

use std::sync::Arc;

use super::rewards::Rewards;
use crate::game::input_log::MAX_TICKS;
use crate::games::sol::computer::LoadedComputer;
use crate::games::sol::learned::action::OPTIONS;
use crate::games::sol::learned::{Controller, Features, MAX_DELAY, TICKS_PER_DECISION};
use crate::games::sol::stage::Arena;
use crate::math::Real;
use crate::reading::{ParseError, check_range, ensure};

/// An agent's action as it arrives: the index of an option for each part.
pub type ActionIndices = [i64; OPTIONS.len()];

/// Who has a seat.
#[derive(Clone, Debug)]
pub enum Occupant {
    Agent,
    Computer(LoadedComputer),
    /// Nobody: the fighter stands still.
    Idle,
}

/// Everything about an environment but its characters and its seed.
#[derive(Clone, Debug)]
pub struct Settings {
    pub(super) occupants: [Occupant; 2],
    /// The ticks until an agent's action takes effect.
    pub(super) delay: usize,
    /// The standard deviation of an agent's aim, on each axis.
    pub(super) aim_noise: f32,
    pub(super) rewards: Rewards,
    /// An episode is cut off by the step that reaches this tick.
    pub(super) max_ticks: i32,
    pub arena: Arc<Arena>,
    /// What an agent observes.
    pub features: Features,
}

impl Settings {
    /// Settings with the published stage and the classic features.
    pub fn new(
        occupants: [Occupant; 2],
        delay: i64,
        aim_noise: f32,
        rewards: Rewards,
        max_ticks: i64,
    ) -> Result<Self, ParseError> {
        const MAX_REWARD: f32 = 1e6;
        check_range("delay", delay, 0..=MAX_DELAY as i64)?;
        check_range("aim_noise", aim_noise, 0.0..=1000.0)?;
        // A replay must hold the last step too.
        check_range("max_ticks", max_ticks, 1..=i64::from(MAX_TICKS) - TICKS_PER_DECISION as i64)?;
        let Rewards { win, fall, damage_dealt, damage_taken } = rewards;
        let names = ["win", "fall", "damage_dealt", "damage_taken"];
        for (name, weight) in names.into_iter().zip([win, fall, damage_dealt, damage_taken]) {
            check_range(&format!("rewards.{name}"), weight, -MAX_REWARD..=MAX_REWARD)?;
        }
        let (delay, max_ticks) = (delay as usize, max_ticks as i32);
        let (arena, features) = (Arena::published(), Features::Classic);
        let settings = Self { occupants, delay, aim_noise, rewards, max_ticks, arena, features };
        ensure!(settings.agents().count() > 0, "", "an environment needs an agent");
        Ok(settings)
    }

    /// The seats that agents have.
    pub fn agents(&self) -> impl Iterator<Item = usize> {
        (0..2).filter(|&seat| matches!(self.occupants[seat], Occupant::Agent))
    }

    pub(super) fn controller<R: Real>(&self, like: R, seat: usize) -> Controller<R> {
        Controller::new(like, seat, self.features, self.delay, self.aim_noise)
    }
}

/// Refuses the first action that is out of range.
pub(super) fn check_actions(actions: &[ActionIndices], expected: usize) -> Result<(), ParseError> {
    const PARTS: [&str; OPTIONS.len()] = ["direction", "ability", "lead", "side"];
    let count = actions.len();
    ensure!(count == expected, "actions", "there must be {expected}, but there are {count}");
    // This pass has no branches. A sign bit is set where a part is below 0 or above its last option.
    let signs = |action: &ActionIndices| {
        let outside = |(&index, options)| index | (options as i64 - 1).wrapping_sub(index);
        action.iter().zip(OPTIONS).map(outside).fold(0, |all, one| all | one)
    };
    if actions.iter().map(signs).fold(0, |all, one| all | one) >= 0 {
        return Ok(());
    }
    for (row, action) in actions.iter().enumerate() {
        for ((index, options), part) in action.iter().zip(OPTIONS).zip(PARTS) {
            let place = if count > 1 { format!("action {row}") } else { "the action".into() };
            check_range(&format!("the {part} of {place}"), *index, 0..=options as i64 - 1)?;
        }
    }
    Ok(())
}
