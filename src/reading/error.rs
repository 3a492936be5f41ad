//! The error for any input that cannot be used.

/// What is wrong with an input, and where in it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{field}{}{problem}", if field.is_empty() { "" } else { ": " })]
#[non_exhaustive]
pub struct ParseError {
    /// A path such as `abilities[1].damage`; empty when the input as a whole is at fault.
    pub field: String,
    /// What is wrong, in words for the user.
    pub problem: String,
}

impl ParseError {
    pub(crate) fn new(field: impl Into<String>, problem: impl Into<String>) -> Self {
        Self { field: field.into(), problem: problem.into() }
    }

    /// The same error, as seen from a larger input that holds this one at `path`.
    pub(crate) fn within(self, path: String) -> Self {
        let field = if self.field.is_empty() { path } else { format!("{path}.{}", self.field) };
        Self { field, ..self }
    }
}

/// Returns a [`ParseError`] for the field, with a problem that is written as for `format!`.
macro_rules! bail {
    ($field:expr, $($problem:tt)+) => {
        return Err($crate::reading::ParseError::new($field, format!($($problem)+)).into())
    };
}

/// Like `bail!`, but only if the condition is false.
macro_rules! ensure {
    ($condition:expr, $($rest:tt)+) => {
        match $condition {
            true => {}
            false => $crate::reading::bail!($($rest)+),
        }
    };
}

pub(crate) use {bail, ensure};
