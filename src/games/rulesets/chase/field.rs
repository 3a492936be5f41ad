//! The rules: one play of a game.

use rand::SeedableRng;
use serde::Serialize;

use super::rules::{
    AGENT, CELLS, COLOURS, Fate, Gait, MOST_STEPS, NEIGHBOURS, Rules, SCORE_CAP, START, distance,
    is_wall, neighbour,
};
use crate::math::bits;
use crate::search::{Random, below};

/// Pieces start at least this far from the agent.
const ELBOW_ROOM: i32 = 3;
const LONGEST_RUN: usize = 10;

#[derive(Clone, Copy, Debug)]
pub struct Entity {
    pub colour: usize,
    pub cell: u8,
    pub heading: usize,
    /// Before this step.
    previous: u8,
    /// Steps that it will keep its heading for, if it runs at random.
    run: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Collision {
    pub cell: u8,
    pub entities: [usize; 2],
    pub fates: [Fate; 2],
    pub score: i32,
}

/// A set of entities is a bit for each: there are at most 61.
pub struct Field<'a> {
    pub rules: &'a Rules,
    /// The agent, and then the reds, greens and blues.
    pub entities: Vec<Entity>,
    pub alive: u64,
    pub occupants: [u64; CELLS],
    pub steps: u32,
    pub score: i32,
    /// In the last step.
    pub collisions: Vec<Collision>,
    /// How often the pieces, and the agent, came to another cell.
    pub arrivals: [u32; 2],
    pub visited: [bool; CELLS],
    random: Random,
}

impl<'a> Field<'a> {
    pub fn new(rules: &'a Rules, seed: u64) -> Self {
        let mut field = Self {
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
        field.add(AGENT, START);
        for colour in
            (0..COLOURS).flat_map(|colour| std::iter::repeat_n(colour, rules.counts[colour]))
        {
            let cell = std::iter::repeat_with(|| field.free_cell())
                .find(|&cell| distance(START, cell) >= ELBOW_ROOM);
            field.add(colour, cell.expect("it draws until there is one"));
        }
        field
    }

    pub fn add(&mut self, colour: usize, cell: u8) {
        self.alive |= 1 << self.entities.len();
        self.occupants[usize::from(cell)] |= 1 << self.entities.len();
        self.entities.push(Entity {
            colour,
            cell,
            heading: below(4, &mut self.random),
            previous: cell,
            run: 0,
        });
    }

    pub fn agent(&self) -> u8 {
        self.entities[0].cell
    }

    pub fn agent_lives(&self) -> bool {
        self.alive & 1 == 1
    }

    pub fn is_over(&self) -> bool {
        !self.agent_lives() || self.steps == MOST_STEPS || self.score > SCORE_CAP
    }

    /// The agent's way must be open.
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
        let (cell, gait) = (piece.cell, self.rules.gaits[piece.colour]);
        let is_blocked = |heading: usize| neighbour(cell, heading).is_none();
        match gait {
            Gait::Still => return false,
            Gait::Clockwise | Gait::Anticlockwise => {
                while is_blocked(piece.heading) {
                    piece.heading =
                        (piece.heading + if gait == Gait::Clockwise { 1 } else { 3 }) % 4;
                }
            }
            Gait::RandomLong if piece.run > 0 && !is_blocked(piece.heading) => piece.run -= 1,
            Gait::RandomShort | Gait::RandomLong => {
                let mut headings = std::iter::repeat_with(|| below(4, &mut self.random));
                piece.heading =
                    headings.find(|&heading| !is_blocked(heading)).expect("no cell is shut in");
                piece.run =
                    if gait == Gait::RandomLong { below(LONGEST_RUN, &mut self.random) } else { 0 };
            }
        }
        true
    }

    fn collide(&mut self) {
        self.collisions.clear();
        // Those that have been neither removed nor teleported in this step.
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
                let fates = [
                    self.rules.fates[own.colour][other.colour],
                    self.rules.fates[other.colour][own.colour],
                ];
                let score = self.rules.scores[own.colour][other.colour];
                self.score += score;
                self.collisions.push(Collision {
                    cell: own.cell,
                    entities: [first, second],
                    fates,
                    score,
                });
                for (index, fate) in [first, second].into_iter().zip(fates) {
                    staying &= !(u64::from(fate != Fate::Nothing) << index);
                    self.suffer(index, fate);
                }
            }
        }
    }

    fn suffer(&mut self, index: usize, fate: Fate) {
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
        cells
            .find(|&cell| !is_wall(cell) && self.occupants[cell] == 0)
            .expect("most cells are free") as u8
    }
}
