//! The options of a core, which `hdl_gen_spec` declares, and where it goes.

use std::path::PathBuf;

use clap::{Arg, ValueHint};
use hdl_gen_spec::Flags;

pub const EXAMPLES: &str = "\
Examples:
  hdl-gen --n 8 --bits 16
  hdl-gen --n 16 --bits 16 --order 0.37 --algorithm fast
  hdl-gen --n 1024 --bits 16 --lanes 1 --order runtime --input complex --axis
  hdl-gen --n 1024 --bits 16 --lanes 1 --order runtime --soc --device xilinx-xc7z020
  hdl-gen --n 1024 --bits 16 --lanes 1 --order -1/3 --out-bits 16 --name narrow --out cores/narrow
  hdl-gen --n 64 --rows 64 --bits 8 --lanes 1 --order 0.37 --column-order 0.81
  hdl-gen --n 64 --bits 16 --lanes 1 --eigenvalues runtime
  hdl-gen --inverse-of out/dfrht_n8_w16";

#[derive(clap::Args, Default, PartialEq)]
#[command(after_help = EXAMPLES, mut_arg("n", implied), mut_arg("bits", implied))]
pub struct Args {
    #[command(flatten)]
    pub flags: Flags,

    /// Build the core that undoes the one in DIR, and state the error of the round trip; other options override what
    /// this implies
    #[arg(long, help_heading = "Transform", value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub inverse_of: Option<PathBuf>,

    /// The core's folder [default: out/NAME]
    #[arg(short, long, help_heading = "Files", value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub out: Option<PathBuf>,
}

fn implied(arg: Arg) -> Arg {
    arg.required(false).required_unless_present("inverse_of")
}
