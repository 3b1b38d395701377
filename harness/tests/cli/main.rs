//! The `glvet` command as a user meets it. None of these tests needs a real driver.

mod deqp;
mod diff;
mod explore;
mod hostile;
mod input;
mod reference;
mod report;
mod reuse;
mod runner;
mod sandbox;
mod schema;
