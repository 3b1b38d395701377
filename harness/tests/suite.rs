//! The built-in cases on every driver that is found, and a snapshot of each driver's results.

use std::process::ExitCode;

const SNAPSHOTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../expectations/snapshots");

fn compare(name: &str, results: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(SNAPSHOTS);
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, results));
}

fn main() -> ExitCode {
    glvet::Tests::new().snapshots(SNAPSHOTS, compare).run()
}
