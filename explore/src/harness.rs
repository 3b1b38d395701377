//! All that exploring asks of the harness, which compiles and runs cases.

use std::collections::BTreeMap;
use std::time::Duration;

use glvet_drivers::Api;
use glvet_registry::Command;

use crate::Node;

/// Why the search ends early.
#[derive(Debug)]
pub enum Halt {
    Interrupted,
    Failed(Box<dyn std::error::Error + Send + Sync>),
}

/// One driver beside the reference.
pub trait Harness: Sync {
    /// The driver's renderer and version.
    fn driver(&self) -> String;

    /// The kinds of context that both sides give.
    fn apis(&self) -> Vec<Api>;

    /// Whether both sides have the command.
    fn provides(&self, api: Api, command: Command) -> bool;

    /// `condition` is in the language of a case's `needs`.
    fn evaluate(&self, api: Api, condition: &str) -> Answer;

    /// Compiles steps, each with its line. With `record`, checks only note what they read.
    fn compile(
        &self,
        api: Api,
        steps: &[(usize, Node)],
        record: bool,
    ) -> Result<Box<dyn Program + '_>, String>;

    /// The text of a YAML file.
    fn print(&self, document: &Node) -> String;

    /// The texel at `point` of a pattern of that size.
    fn pattern(&self, seed: u8, point: [usize; 3], size: [usize; 3]) -> [u8; 4];

    /// The reasons of the driver's known deviations that have these traits or one of these ids.
    fn known_deviations(&self, traits: Vec<&str>, ids: &[String]) -> Vec<String>;
}

/// Whether a condition holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    /// The kind of context alone decides.
    Always(bool),
    /// It is the same on both sides.
    Here(bool),
    SidesDiffer,
}

pub trait Program {
    fn on_driver(&self, isolation: Isolation, timeout: Duration) -> Result<Outcome, Halt>;

    fn on_reference(&self, reference: Reference) -> Result<Outcome, Halt>;
}

#[derive(Clone, Copy, Debug)]
pub enum Isolation {
    OwnContext,
    /// Nothing ran before it in its process.
    FirstInProcess,
    /// Nothing runs after it either.
    OwnProcess,
}

/// The legal choices that the reference is to make.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    /// It has junk in every texel that was never written.
    pub junk_texels: bool,
    /// It discards a texture as soon as it is unlocked.
    pub evicts: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Pass,
    Fail,
    Skip,
    Crash,
    Timeout,
}

pub struct Outcome {
    pub status: Status,
    /// The last one is the step in which the driver died, if it did.
    pub failures: Vec<Failure>,
    /// By line: the values, or the channels of the texels, that a recording check read.
    pub readings: BTreeMap<usize, Vec<f64>>,
    /// The wrong behaviour in one line.
    pub observed: String,
}

pub struct Failure {
    /// 0 for something before or after the steps.
    pub line: usize,
    pub call: String,
    pub expected: String,
    pub actual: String,
}
