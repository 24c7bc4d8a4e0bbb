//! The `hdl-gen` command, run as a user runs it.

mod advice;
mod docs;
mod driver;
mod explore;
mod fixtures;
mod frame;
mod fuzz;
mod generate;
mod gowin;
mod inverse;
mod packaging;
mod printers;
mod prove;
mod recommend;
mod robustness;
mod run;
mod scripts;
mod selftest;
mod support;
mod synth;
mod tables;
mod verilog;
mod version;
