//! Tables of eigenvalues and of orders, as the commands take them.

mod commands;
mod files;
mod inverse;
mod loading;

use crate::support::Scratch;

const ORDERS: &str = "order\n0.37\n1/3\n-0.125\n1.81\n";
const FILTER: &str = "re,im\n1,0\n0.6,-0.8\n0.5,0\n0,0\n";

/// With a table of each form for four points, and two frames of samples.
fn with_tables() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("orders.csv", ORDERS);
    scratch.write("filter.csv", FILTER);
    scratch.write("in.csv", "127\n-128\n5\n77\n-3\n90\n-128\n-128\n");
    scratch
}

/// The real and imaginary parts in turn of what `run` writes with these arguments.
#[track_caller]
fn results(scratch: &Scratch, arguments: &str) -> Vec<f64> {
    crate::run::numbers(&scratch.run(&format!("run {arguments}")).succeeds().stdout)
}
