//! Skipping a step of the build whose inputs have not changed.

use std::fs;
use std::path::Path;

use anyhow::Result;

/// How much work goes into the page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Profile {
    /// Small and fast, and slow to build.
    Release,
    /// Quick to build again after an edit.
    Dev,
}

/// Does `step` unless `stamp` says that it last succeeded on the same `inputs`, which is any text
/// that stands for them. What was made for a release serves a dev build too.
pub fn unless_done(
    stamp: &Path,
    inputs: &str,
    profile: Profile,
    step: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let text = |profile| format!("{profile:?} {inputs}");
    let done = fs::read_to_string(stamp).unwrap_or_default();
    if done != text(profile) && done != text(Profile::Release) {
        // A step that is cut short must not pass for the earlier one.
        let _ = fs::remove_file(stamp);
        step()?;
        fs::write(stamp, text(profile))?;
    }
    Ok(())
}
