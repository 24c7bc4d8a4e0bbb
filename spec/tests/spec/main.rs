//! Options, orders and a core's folder.

mod folder;
mod options;
mod order;
mod settings;
mod table;
mod tops;
