//! One episode in the plain rules, which can have any computer in it and records its replay.

use super::rewards::Score;
use super::settings::{ActionIndices, Occupant, Settings, check_actions};
use crate::games::sol::character::Character;
use crate::games::sol::input::Input;
use crate::games::sol::learned::{Controller, TICKS_PER_DECISION, describe};
use crate::games::sol::replay::{Controls, Match};
use crate::games::sol::tactics::REACTION_TICKS;
use crate::reading::{ParseError, ensure};

/// A match in which agents take a step at a time.
pub struct Episode {
    settings: Settings,
    pub game: Match,
    controllers: [Option<Controller<f32>>; 2],
    /// The tick that comes next. It is negative until the match begins.
    clock: i32,
}

impl Episode {
    pub fn new(
        settings: Settings,
        characters: [Character; 2],
        seed: u64,
    ) -> Result<Self, ParseError> {
        let computers = settings.occupants.clone().map(|occupant| match occupant {
            Occupant::Computer(computer) => Some(computer),
            Occupant::Agent | Occupant::Idle => None,
        });
        let game = Match::between(settings.arena.clone(), characters, computers, seed)?;
        let mut controllers = [None, None];
        for seat in settings.agents() {
            let controller = controllers[seat].insert(settings.controller(0.0, seat));
            controller.load(0, seed);
            controller.observe(game.fight());
        }
        Ok(Self { settings, game, controllers, clock: -(REACTION_TICKS as i32) })
    }

    /// Each agent's observation followed by its description, one agent after the other.
    pub fn observations(&self) -> Vec<f32> {
        let characters = self.game.fight().fighters.each_ref().map(|fighter| &fighter.character);
        let mut flat = Vec::new();
        for (seat, controller) in self.controllers.iter().enumerate() {
            let Some(Controller { observation, .. }) = controller else { continue };
            let description = describe(characters[seat], characters[1 - seat]);
            flat.extend(self.settings.features.flatten(observation, &description));
        }
        flat
    }

    pub fn winner(&self) -> Option<usize> {
        self.game.fight().winner
    }

    pub fn is_truncated(&self) -> bool {
        self.winner().is_none() && self.clock >= self.settings.max_ticks
    }

    /// Takes each agent's action, and returns each agent's reward.
    pub fn step(&mut self, actions: &[ActionIndices]) -> Result<Vec<f32>, ParseError> {
        let is_over = self.winner().is_some() || self.is_truncated();
        ensure!(!is_over, "", "the episode has ended: call reset() before step()");
        check_actions(actions, self.settings.agents().count())?;
        for (controller, action) in self.controllers.iter_mut().flatten().zip(actions) {
            controller.choose(action.map(|index| index as f32));
        }
        let before = Score::of(self.game.fight());
        for phase in 0..TICKS_PER_DECISION {
            if self.clock >= 0 {
                self.game.step(self.controls(phase));
            }
            self.clock += 1;
        }
        let after = Score::of(self.game.fight());
        // The rules name the winner in the tick after the last fall.
        if after.outcome() != 0.0 {
            self.game.step(self.controls(TICKS_PER_DECISION - 1));
        }
        self.controllers.iter_mut().flatten().for_each(|each| each.observe(self.game.fight()));
        let rewards = self.settings.rewards.between(&before, &after);
        Ok(self.settings.agents().map(|seat| rewards[seat]).collect())
    }

    fn controls(&self, phase: usize) -> [Controls; 2] {
        let due = |controller: &Controller<f32>| Input::from(controller.due(phase)).into();
        self.controllers.each_ref().map(|each| each.as_ref().map_or_else(Controls::default, due))
    }
}
