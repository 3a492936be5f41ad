//! Turns this crate's errors into Python's.

use pyo3::PyErr;
use pyo3::exceptions::PyValueError;

use crate::reading::ParseError;

impl From<ParseError> for PyErr {
    fn from(error: ParseError) -> Self {
        PyValueError::new_err(error.to_string())
    }
}
