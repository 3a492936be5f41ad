//! The random number generator of Sol's computer players.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::Word;

/// Blackman and Vigna's xoshiro128+, whose state is small enough to keep in vector lanes.
#[derive(Clone, Copy, Debug)]
pub struct PlayerRng<W = i32> {
    pub state: [W; 4],
}

impl PlayerRng {
    /// Makes a match's generators, one for each seat.
    pub fn seeded(seed: u64) -> [Self; 2] {
        let mut source = Xoshiro256PlusPlus::seed_from_u64(seed);
        [(); 2].map(|()| Self { state: std::array::from_fn(|_| source.random()) })
    }
}

impl<W: Word> PlayerRng<W> {
    #[inline(always)]
    pub fn next_word(&mut self) -> W {
        let [a, b, c, d] = self.state;
        let (ac, bd) = (a ^ c, b ^ d);
        let rotated = bd.shifted_left(11) ^ bd.shifted_right(21);
        self.state = [a ^ bd, b ^ ac, ac ^ b.shifted_left(9), rotated];
        a.plus(d)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_the_published_generators_sequence() {
        let mut rng = PlayerRng { state: [1, 2, 3, 4] };
        let words = [(); 5].map(|()| rng.next_word());
        assert_eq!(words, [5, 12_295, 25_178_119, 27_286_542, 39_879_690]);
    }
}
