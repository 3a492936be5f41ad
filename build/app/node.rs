//! Which versions of Node.js can build the page.

use anyhow::{Result, ensure};

pub const ADVICE: &str =
    "install Node.js 22.12 or newer (20.19 or a later 20 also works), from https://nodejs.org";

/// Refuses the versions that the bundler does not support. For those, npm silently leaves out the
/// bundler's native code.
pub fn check(version: &str) -> Result<()> {
    let mut numbers = version.trim_start_matches('v').split('.').map(str::parse::<u32>);
    let is_supported = matches!(
        (numbers.next(), numbers.next()),
        (Some(Ok(20)), Some(Ok(19..))) | (Some(Ok(22)), Some(Ok(12..))) | (Some(Ok(23..)), _)
    );
    ensure!(is_supported, "Node.js is {version}, which cannot build the page; {ADVICE}");
    Ok(())
}
