//! A player's own random numbers: xoshiro128+ (Blackman and Vigna), small enough to keep in lanes.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::Word;

#[derive(Clone, Copy, Debug)]
pub struct PlayerRng<W = i32> {
    pub state: [W; 4],
}

impl PlayerRng {
    /// A match's dice, one set for each seat.
    pub fn seeded(seed: u64) -> [Self; 2] {
        let mut source = Xoshiro256PlusPlus::seed_from_u64(seed);
        [(); 2].map(|()| Self { state: std::array::from_fn(|_| source.random()) })
    }
}

impl<W: Word> PlayerRng<W> {
    #[inline(always)]
    pub fn roll(&mut self) -> W {
        let [a, b, c, d] = self.state;
        let (ac, bd) = (a.xor(c), b.xor(d));
        let rotated = bd.shifted_left(11).xor(bd.shifted_right(21));
        self.state = [a.xor(bd), b.xor(ac), ac.xor(b.shifted_left(9)), rotated];
        a.plus(d)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_the_published_generators_sequence() {
        let mut rng = PlayerRng { state: [1, 2, 3, 4] };
        let rolls = [(); 5].map(|()| rng.roll());
        assert_eq!(rolls, [5, 12_295, 25_178_119, 27_286_542, 39_879_690]);
    }
}
