//! The builder, the passes, the text form and the Verilog's control.

mod builder;
mod control;
mod loops;
mod passes;
mod text;
mod ungated;
