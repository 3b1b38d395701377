fn main() -> std::process::ExitCode {
    glvet::main()
}
