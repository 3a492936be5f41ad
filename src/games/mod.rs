//! The games: each has its content, rules, computer players and measures.

pub mod sol;
