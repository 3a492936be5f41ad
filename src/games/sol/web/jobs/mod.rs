//! Sol's long work. It blocks, so it is for a worker, and only the module `jobs` has it.

mod atlas;
mod balanced;
mod benchmark;
mod breeding;
mod editor;
mod novelty;
mod review;
mod snapshots;
mod stages;
