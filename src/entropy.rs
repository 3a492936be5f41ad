//! Randomness that no seed fixes. Only the command line, the server and the page use it.

/// A seed for someone who gave none, short enough to read out.
pub fn fresh_seed() -> Result<u32, getrandom::Error> {
    Ok(getrandom::u32()? % 1_000_000_000)
}

/// 128 bits that nobody can guess, in letters and digits that are safe in a link.
pub fn fresh_token() -> Result<String, getrandom::Error> {
    Ok(format!("{:016x}{:016x}", getrandom::u64()?, getrandom::u64()?))
}
