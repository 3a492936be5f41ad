//! The simulation of one play of a predator/prey game.

use rand::SeedableRng;
use serde::Serialize;

use super::rules::{
    AGENT, CELLS, COLOURS, Fate, MAX_STEPS, Movement, NEIGHBOURS, Rules, SCORE_CAP, START,
    distance, is_wall, neighbour,
};
use crate::math::bits;
use crate::search::{Random, below};

/// Pieces start at least this far from the agent.
const MIN_START_DISTANCE: i32 = 3;
const MAX_RUN: usize = 10;

/// The agent, or a piece.
#[derive(Clone, Copy, Debug)]
pub struct Entity {
    pub colour: usize,
    pub cell: u8,
    pub heading: usize,
    /// Its cell before this step.
    previous: u8,
    /// How many more steps it will keep its heading for, if it makes random runs.
    run: usize,
}

/// Two entities that met, and what came of it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Collision {
    pub cell: u8,
    pub entities: [usize; 2],
    pub fates: [Fate; 2],
    pub score: i32,
}

/// The state of a play. A `u64` is a set of entities with a bit for each, as there are at most 61.
pub struct World<'a> {
    pub rules: &'a Rules,
    /// The agent, and then the reds, greens and blues.
    pub entities: Vec<Entity>,
    pub alive: u64,
    pub occupants: [u64; CELLS],
    pub steps: u32,
    pub score: i32,
    /// The collisions of the last step.
    pub collisions: Vec<Collision>,
    /// How often the pieces, and the agent, came to another cell.
    pub arrivals: [u32; 2],
    pub visited: [bool; CELLS],
    random: Random,
}

impl<'a> World<'a> {
    pub fn new(rules: &'a Rules, seed: u64) -> Self {
        let mut world = Self {
            rules,
            entities: Vec::new(),
            alive: 0,
            occupants: [0; CELLS],
            steps: 0,
            score: 0,
            collisions: Vec::new(),
            arrivals: [0; 2],
            visited: [false; CELLS],
            random: Random::seed_from_u64(seed),
        };
        world.add(AGENT, START);
        for colour in 0..COLOURS {
            for _ in 0..rules.counts[colour] {
                let mut cells = std::iter::repeat_with(|| world.free_cell());
                let cell = cells.find(|&cell| distance(START, cell) >= MIN_START_DISTANCE);
                world.add(colour, cell.expect("it draws until there is one"));
            }
        }
        world
    }

    pub fn add(&mut self, colour: usize, cell: u8) {
        self.alive |= 1 << self.entities.len();
        self.occupants[usize::from(cell)] |= 1 << self.entities.len();
        let heading = below(4, &mut self.random);
        self.entities.push(Entity { colour, cell, heading, previous: cell, run: 0 });
    }

    pub fn agent(&self) -> u8 {
        self.entities[0].cell
    }

    /// The directions in which the agent is not blocked.
    pub fn open_directions(&self) -> impl Iterator<Item = usize> {
        (0..4).filter(|&direction| neighbour(self.agent(), direction).is_some())
    }

    pub fn agent_lives(&self) -> bool {
        self.alive & 1 == 1
    }

    pub fn is_over(&self) -> bool {
        !self.agent_lives() || self.steps == MAX_STEPS || self.score > SCORE_CAP
    }

    /// Moves the agent, whose way must be open, and then the pieces, and resolves the collisions.
    pub fn step(&mut self, direction: usize) {
        self.steps += 1;
        self.entities[0].heading = direction;
        for index in bits(self.alive).map(usize::from) {
            self.entities[index].previous = self.entities[index].cell;
            if index == 0 || self.steer(index) {
                let Entity { cell, heading, .. } = self.entities[index];
                self.relocate(index, NEIGHBOURS[usize::from(cell)][heading]);
            }
        }
        self.collide();
    }

    /// Turns a piece to an open way, and says whether it moves.
    fn steer(&mut self, index: usize) -> bool {
        let piece = &mut self.entities[index];
        let (cell, movement) = (piece.cell, self.rules.movements[piece.colour]);
        let is_blocked = |heading: usize| neighbour(cell, heading).is_none();
        match movement {
            Movement::Still => return false,
            Movement::Clockwise | Movement::Anticlockwise => {
                let turn = if movement == Movement::Clockwise { 1 } else { 3 };
                while is_blocked(piece.heading) {
                    piece.heading = (piece.heading + turn) % 4;
                }
            }
            Movement::RandomLong if piece.run > 0 && !is_blocked(piece.heading) => piece.run -= 1,
            Movement::RandomShort | Movement::RandomLong => {
                let mut headings = std::iter::repeat_with(|| below(4, &mut self.random));
                piece.heading =
                    headings.find(|&heading| !is_blocked(heading)).expect("no cell is shut in");
                piece.run = if movement == Movement::RandomLong {
                    below(MAX_RUN, &mut self.random)
                } else {
                    0
                };
            }
        }
        true
    }

    fn collide(&mut self) {
        self.collisions.clear();
        // The entities that have been neither removed nor teleported in this step.
        let mut staying = self.alive;
        for first in bits(self.alive).map(usize::from) {
            let own = self.entities[first];
            let near =
                self.occupants[usize::from(own.cell)] | self.occupants[usize::from(own.previous)];
            for second in bits(near & u64::MAX << first << 1).map(usize::from) {
                let other = self.entities[second];
                let meets = other.cell == own.cell || other.previous == own.cell;
                if !meets || staying >> first & staying >> second & 1 == 0 {
                    continue;
                }
                let (a, b, entities) = (own.colour, other.colour, [first, second]);
                let fates = [self.rules.fates[a][b], self.rules.fates[b][a]];
                let score = self.rules.scores[a][b];
                self.score += score;
                self.collisions.push(Collision { cell: own.cell, entities, fates, score });
                for (index, fate) in entities.into_iter().zip(fates) {
                    staying &= !(u64::from(fate != Fate::Nothing) << index);
                    self.apply_fate(index, fate);
                }
            }
        }
    }

    fn apply_fate(&mut self, index: usize, fate: Fate) {
        match fate {
            Fate::Nothing => {}
            Fate::Removal => {
                self.alive &= !(1 << index);
                self.occupants[usize::from(self.entities[index].cell)] &= !(1 << index);
            }
            Fate::Teleport => {
                let cell = self.free_cell();
                self.relocate(index, cell);
            }
        }
    }

    fn relocate(&mut self, index: usize, to: u8) {
        let from = std::mem::replace(&mut self.entities[index].cell, to);
        self.occupants[usize::from(from)] &= !(1 << index);
        self.occupants[usize::from(to)] |= 1 << index;
        self.arrivals[usize::from(index == 0)] += 1;
        self.visited[usize::from(to)] = true;
    }

    fn free_cell(&mut self) -> u8 {
        let mut cells = std::iter::repeat_with(|| below(CELLS, &mut self.random));
        let free = cells.find(|&cell| !is_wall(cell) && self.occupants[cell] == 0);
        free.expect("most cells are free") as u8
    }
}
