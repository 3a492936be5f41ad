//! A new game put through the search: boards for snakes and ladders that take about 20 turns, have
//! a setback or two, and are as unlike each other as can be.
//!
//! `cargo run --release --no-default-features --example snakes`

use solarium::rand::{RngExt, SeedableRng};
use solarium::{ConstrainedNovelty, Parameters, Random, Space};

const GOAL: u32 = 60;

/// Where each jump starts and ends. Upward it is a ladder, and downward a snake.
type Board = [[u32; 2]; 6];

struct Boards;

impl Space for Boards {
    type Genome = Board;
    type Place = Board;

    fn place(&self, board: &Board) -> Board {
        let mut sorted = *board;
        sorted.sort_unstable();
        sorted
    }

    fn distance(&self, a: &Board, b: &Board) -> f64 {
        let squares = a.as_flattened().iter().zip(b.as_flattened());
        squares.map(|(a, b)| f64::from(a.abs_diff(*b))).sum()
    }

    fn cross(&self, [a, b]: &mut [Board; 2], random: &mut Random) {
        let cut = random.random_range(1..6_u32) as usize;
        a[cut..].swap_with_slice(&mut b[cut..]);
    }

    fn mutate(&self, board: &mut Board, random: &mut Random) {
        board[random.random_range(0..6_u32) as usize] = any_jump(random);
    }
}

fn any_jump(random: &mut Random) -> [u32; 2] {
    [(); 2].map(|()| random.random_range(1..GOAL))
}

/// Simulates games, and returns the mean numbers of turns and of snakes hit.
fn measure(board: &Board, games: u32, dice: &mut Random) -> [f64; 2] {
    let (mut turns, mut snakes) = (0, 0);
    for _ in 0..games {
        let (mut square, give_up) = (0, turns + 200);
        while square < GOAL && turns < give_up {
            square += dice.random_range(1..=6);
            if let Some(&[from, to]) = board.iter().find(|[from, _]| *from == square) {
                snakes += u32::from(to < from);
                square = to;
            }
            turns += 1;
        }
    }
    [turns, snakes].map(|count| f64::from(count) / f64::from(games))
}

/// Scores 1 for a board that meets both constraints, and less the further off it is.
fn feasibility([turns, snakes]: [f64; 2]) -> f64 {
    1.0 / (1.0 + ((turns - 20.0).abs() - 2.0).max(0.0) + (1.0 - snakes).max(0.0))
}

fn evolve(seed: u64) -> Vec<Board> {
    let [mut random, mut dice] = [seed, !seed].map(Random::seed_from_u64);
    let first = (0..60).map(|_| [(); 6].map(|()| any_jump(&mut random))).collect();
    let mut search = ConstrainedNovelty::new(Boards, Parameters::default(), first, random);
    let mut score = |board: &Board| feasibility(measure(board, 500, &mut dice));
    for _ in 0..50 {
        let scores: Vec<f64> = search.ask().iter().map(&mut score).collect();
        search.tell(&scores);
    }
    search.ask().iter().copied().filter(|board| score(board) == 1.0).collect()
}

fn main() {
    let mut dice = Random::seed_from_u64(0);
    for board in evolve(1) {
        let [turns, snakes] = measure(&board, 10_000, &mut dice);
        println!("{turns:.1} turns, {snakes:.1} snakes: {board:?}");
    }
}

#[test]
fn it_finds_boards_that_hold_up_in_fresh_games() {
    let mut dice = Random::seed_from_u64(0);
    for boards in (1..=5).map(evolve) {
        let holds = |board: &&Board| feasibility(measure(board, 5_000, &mut dice)) == 1.0;
        assert!(boards.iter().filter(holds).count() * 2 > boards.len());
    }
}
