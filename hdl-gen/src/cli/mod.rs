//! The command line. Each subcommand is a module with an `Args` and a `run`.

mod choice;
mod completions;
pub mod console;
mod explore;
pub mod failure;
mod generate;
pub mod interrupt;
mod open;
mod order;
mod output_file;
mod run;
mod synth;
mod verify;

use std::{ffi::OsString, process::ExitCode};

use clap::{Parser, Subcommand};

pub use console::Console;
pub use failure::{Failure, Outcome};
use open::open_core;

const USAGE: &str = "hdl-gen --n <N> --bits <W> [OPTIONS]\n       hdl-gen <COMMAND> [OPTIONS]";

fn examples() -> String {
    let others = "  hdl-gen verify out/dfrht_n8_w16
  hdl-gen run out/dfrht_n8_w16 signal.wav -o result.csv
  hdl-gen synth out/dfrht_n8_w16 --target ice40
  hdl-gen explore --n 64 --bits 16";
    format!(
        "{}\n{others}\n\nExit codes: 0 success, 1 a check or a tool failed, 2 bad options or input.",
        generate::EXAMPLES
    )
}

/// Generates fixed-point Verilog cores for the discrete fractional Hadamard transform
#[derive(Parser)]
#[command(name = "hdl-gen", version, max_term_width = 100, arg_required_else_help = true)]
#[command(subcommand_negates_reqs = true, override_usage = USAGE, after_help = examples())]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,

    #[command(flatten)]
    generate: generate::Args,

    /// Print the command's summary as JSON
    #[arg(long, global = true, display_order = 900)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Write a core; the same as giving no command
    Generate(generate::Args),
    /// Check a core's Verilog against the simulator and the golden model
    Verify(verify::Args),
    /// Put your own samples through the bit-exact simulator
    Run(run::Args),
    /// Synthesise a core with Yosys; place and route it; build a self-test for a board
    Synth(synth::Args),
    /// Compare the ways to build one transform
    Explore(explore::Args),
    /// Print a completion script for a shell
    Completions(completions::Args),
}

impl Command {
    fn run(self, console: &Console) -> Outcome {
        match self {
            Self::Generate(args) => generate::run(&args, console),
            Self::Verify(args) => verify::run(&args, console),
            Self::Run(args) => run::run(&args, console),
            Self::Synth(args) => synth::run(&args, console),
            Self::Explore(args) => explore::run(&args, console),
            Self::Completions(args) => completions::run(&args, console),
        }
    }
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    main_with(std::env::args_os())
}

/// Runs a command line, whose first word is the program's name.
pub fn main_with(words: impl IntoIterator<Item = OsString>) -> ExitCode {
    let cli = Cli::parse_from(words);
    let console = Console { json: cli.json };
    interrupt::survive_size_limit();
    let outcome = match cli.command {
        None => generate::run(&cli.generate, &console),
        Some(command) if cli.generate == generate::Args::default() => command.run(&console),
        _ => Err(Failure::input(
            "a core's options cannot go before a command; generate the core first, on its own",
        )),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            console.note(format_args!("error: {failure}"));
            failure.exit_code()
        }
    }
}
