fn main() -> std::process::ExitCode {
    glvet::Tests::new().cases("tests/cases").run()
}
