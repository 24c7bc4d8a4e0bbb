//! The C driver of the top for a processor, alone and against the Verilated top.

mod guide;
mod header;
mod shapes;
mod table;
