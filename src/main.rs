fn main() -> std::process::ExitCode {
    solarium::main()
}
