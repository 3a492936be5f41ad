//! The `solarium` command.

fn main() -> std::process::ExitCode {
    solarium::main()
}
