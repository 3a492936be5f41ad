//! The `solarium` command: its shared subcommands, and the parts that the games' own are made of.

mod backup;
mod command;
mod data;
pub mod error;
pub mod folder;
mod ice;
pub mod input;
pub mod journal;
pub mod link;
pub mod progress;
mod public_url;
mod replay;
pub mod report;
mod serve;
pub mod simulation;
mod site;
mod study;

pub use command::main;
