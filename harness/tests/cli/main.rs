//! The `glvet` command as a user meets it. None of these tests needs a real driver.

mod deqp;
mod input;
mod reference;
mod runner;
mod sandbox;
