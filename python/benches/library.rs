//! The Rust half of `scripts/python-benchmark`. For each line of its input it times `Core::transform` once, on the
//! core in the folder that is its argument and the 16-bit words in that folder's `words`.

use std::{env, error::Error, fs, hint::black_box, io, path::Path, time::Instant};

use hdl_gen::{Core, Sample};

fn main() -> Result<(), Box<dyn Error>> {
    let Some(folder) = env::args().nth(1).filter(|word| !word.starts_with('-')) else {
        println!("scripts/python-benchmark runs this beside the Python package");
        return Ok(());
    };
    let (core, bytes) = (Core::load(&folder)?, fs::read(Path::new(&folder).join("words"))?);
    let word = |bytes: &[u8; 2]| Sample::from(i64::from(i16::from_ne_bytes(*bytes)));
    let samples = Vec::from_iter(bytes.as_chunks().0.iter().map(word));
    for _ in io::stdin().lines() {
        let start = Instant::now();
        let output = black_box(core.transform(&samples)?);
        println!("{}", start.elapsed().as_secs_f64());
        drop(output);
    }
    Ok(())
}
