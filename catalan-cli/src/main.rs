//! The `catalan` binary.

fn main() -> std::process::ExitCode {
    catalan_cli::run()
}
