//! Breeding by hand: a person picks from a brood, and the next is bred from the picks, toward the
//! taste that all their picks and votes have shown.

mod children;
#[cfg(any(feature = "app", test))]
pub mod playtest;
mod taste;
#[cfg(test)]
mod tests;

#[cfg(feature = "web-jobs")]
pub use children::first_brood;
pub use children::next_brood;
#[cfg(feature = "web-jobs")]
pub use taste::{Judgement, Taste, TasteReport};
