//! The passes and the text form.

mod loops;
mod passes;
mod text;
