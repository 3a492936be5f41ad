//! A game together with one of its levels, and plays of it. These are what links hold.

use serde::{Deserialize, Serialize};

use super::description::Description;
use super::engine::{Action, Ending, LAST_TICK, State, World};
use super::level::Level;
use super::players::luck_of;
use crate::games::stable_hash;
use crate::reading::{Fault, MAX_NAME_CHARS};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Course {
    pub name: String,
    pub description: String,
    pub level: String,
    /// A play that wins it.
    pub proof: Option<Tape>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Tape {
    pub seed: u32,
    /// A letter for each tick.
    pub actions: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Attempt {
    pub course: Course,
    pub tape: Tape,
    /// By the player's own clock, since the pace is theirs to choose.
    pub seconds: u32,
}

impl Course {
    pub fn world(&self) -> Result<World, Fault> {
        let named = |part: &str, fault: Fault| Fault::new(part, fault.to_string());
        let game =
            Description::parse(&self.description).map_err(|fault| named("description", fault))?;
        Level::parse(&self.level, &game)
            .and_then(|level| World::new(&game, &level))
            .map_err(|fault| named("level", fault))
    }

    pub fn check(&self) -> Result<World, Fault> {
        if self.name.chars().count() > MAX_NAME_CHARS || self.name.contains(char::is_control) {
            return Err(Fault::new(
                "name",
                format!("it must be one line of at most {MAX_NAME_CHARS} characters"),
            ));
        }
        let world = self.world()?;
        match self.proof.as_ref().map(|proof| proof.played(&world)).transpose()? {
            Some(end) if end.ending != Some(Ending::Won) => {
                Err(Fault::new("proof", "it does not win the level"))
            }
            _ => Ok(world),
        }
    }

    /// The same for the same texts, in every release.
    pub fn fingerprint(&self) -> u64 {
        stable_hash([self.description.trim_end(), "\0", self.level.trim_end()].concat().bytes())
    }
}

impl Tape {
    pub fn played(&self, world: &World) -> Result<State, Fault> {
        if self.actions.len() > LAST_TICK as usize + 1 {
            return Err(Fault::new("actions", "there are more than a game has ticks"));
        }
        Ok(play(world, self.seed.into(), &Action::parse_all(&self.actions)?))
    }
}

/// Actions after the game's end are left over.
pub fn play(world: &World, seed: u64, actions: &[Action]) -> State {
    let (mut state, mut luck) = (world.start.clone(), luck_of(seed));
    actions.iter().for_each(|&action| state.step(world, action, &mut luck));
    state
}

impl Attempt {
    pub fn end(&self) -> Result<State, Fault> {
        self.tape.played(&self.course.check()?)
    }
}
