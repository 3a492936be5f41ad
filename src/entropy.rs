//! The one source of chance that no seed fixes. Only the command line and the page use it.

/// A seed for someone who gave none, short enough to read out.
pub fn fresh_seed() -> Result<u32, getrandom::Error> {
    Ok(getrandom::u32()? % 1_000_000_000)
}
