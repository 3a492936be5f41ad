//! Sets of up to 64 things, kept as the bits of a word.

/// Yields the positions of the word's set bits, from the lowest.
pub fn bits(mut word: u64) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let position = (word != 0).then(|| word.trailing_zeros() as u8)?;
        word &= word - 1;
        Some(position)
    })
}
