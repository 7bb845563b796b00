//! The command line. It reads files, calls the library and writes what comes back.

mod cli;

fn main() -> std::process::ExitCode {
    cli::main()
}
