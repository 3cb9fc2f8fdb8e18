//! The `ecatctl` program.

fn main() -> std::process::ExitCode {
    ecatctl::cli::main()
}
