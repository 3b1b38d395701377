//! Finds bugs that no case was written for: generates call sequences, runs them on a driver and on
//! the reference, and shrinks each difference to a case.
//!
//! This is the inside of `glvet explore`. It reaches drivers only through a [`Harness`].

mod capabilities;
mod cause;
mod compare;
mod coverage;
mod explorer;
mod finding;
mod generate;
mod harness;
mod node;
mod readings;
mod report;
mod rules;
mod script;
mod shrink;
mod step;
#[cfg(test)]
mod tests;

pub use explorer::{Explorer, Settings};
pub use finding::Finding;
pub use harness::{Answer, Failure, Halt, Harness, Isolation, Outcome, Program, Reference, Status};
pub use node::Node;
pub use report::Report;
