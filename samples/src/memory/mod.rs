//! Files that initialise a memory: Verilog's `$readmemh` and `$readmemb`, Xilinx's .coe and Quartus's .mif.

mod contents;
mod readmem;
mod tokens;
mod vendors;

use std::io::BufRead;

use super::{
    request::ReadRequest,
    source::{FileFacts, Result, Sink, refuse},
};
use tokens::{Syntax, Tokens};

/// Reads `input`, of which `preview` is the start, unless it is a table.
pub fn read(
    preview: &[u8],
    input: &mut dyn BufRead,
    request: &ReadRequest,
    sink: Sink,
) -> Result<Option<FileFacts>> {
    let text = String::from_utf8_lossy(preview).to_lowercase();
    let has = |word| text.contains(word);
    if text.lines().any(|row| row.trim() == ":00000001ff")
        || text.starts_with(':') && request.extension == "hex"
    {
        refuse!(
            "it is Intel HEX, whose bytes do not say what a word is; save it as .mif, or a word in each row"
        );
    } else if has("format=mti") {
        refuse!("it is a memory in ModelSim's own format; save it with `mem save -format hex`");
    }
    let is_coe = has("memory_initialization_vector") || has("coefdata");
    for (syntax, has_keys) in
        [(Syntax::Coe, is_coe), (Syntax::Mif, has("depth") && has("content") && has("begin"))]
    {
        let mut start = preview;
        let mut tokens = Tokens::new(&mut start, syntax, request);
        while tokens.next().is_ok_and(|token| token == Some(";")) {}
        if has_keys && tokens.next().is_ok_and(|token| token == Some("=")) {
            return vendors::read(Tokens::new(input, syntax, request), request, sink).map(Some);
        }
    }
    let memory = readmem::open(preview, request, sink)?;
    memory.map(|memory| readmem::read(Tokens::new(input, Syntax::Verilog, request), memory)).transpose()
}
