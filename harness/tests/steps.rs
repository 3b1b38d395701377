//! Cases that exercise each kind of step on the real drivers. This is also all that another crate
//! needs to run its own cases.

fn main() -> std::process::ExitCode {
    glvet::Tests::new().cases("tests/steps").run()
}
