//! The stated error bound of the benchmark's cores beside the derived one: `cargo bench --bench bounds`.

use std::{error::Error, process::ExitCode, time::Instant};

use hdl_gen_sim::table_of_orders;
use hdl_gen_spec::{Flags, FrameSettings, folder, printed_bound};

const CORES: [&str; 18] = [
    "--n 8 --bits 16 --order 0.37",
    "--n 8 --bits 16 --order 0.37 --algorithm fast",
    "--n 16 --bits 16 --order 0.37 --algorithm fast",
    "--n 64 --bits 16 --order 0.37",
    "--n 1024 --bits 16 --order 0.37 --lanes 1 --architecture one-pass",
    "--n 1024 --bits 16 --order 0.5 --lanes 1 --architecture one-pass",
    "--n 1024 --bits 16 --order 1 --lanes 1 --architecture one-pass",
    "--n 1024 --bits 16 --order -0.37 --lanes 1 --architecture one-pass --input complex --output real",
    "--n 1024 --bits 16 --order 0.37 --lanes 4 --architecture one-pass",
    "--n 1024 --bits 16 --order 0.37 --lanes 1 --architecture one-pass --out-bits 16",
    "--n 64 --rows 64 --bits 8 --order 0.37 --column-order 0.81 --lanes 1 --architecture one-pass",
    "--n 256 --rows 256 --bits 8 --order 0.37 --column-order 0.81 --lanes 1 --architecture one-pass",
    "--n 1024 --bits 16 --order 0.37 --lanes 1 --architecture two-pass",
    "--n 1024 --bits 16 --order 0.37 --lanes 4 --architecture two-pass",
    "--n 1024 --bits 16 --order runtime --lanes 1",
    "--n 1024 --bits 16 --eigenvalues runtime --lanes 1",
    "--n 1024 --bits 16 --order 0.37 --architecture compact",
    "--n 1024 --bits 16 --order runtime --architecture compact",
];
/// The order at which a run-time core is taken.
const ORDER: &str = "0.37";

fn main() -> Result<ExitCode, Box<dyn Error>> {
    println!("| core | stated | derived | ratio | mean | outputs | seconds |");
    println!("|---|---|---|---|---|---|---|");
    let mut all_confirmed = true;
    for flags in CORES {
        let scratch = tempfile::tempdir()?;
        hdl_gen::Core::generate(&Flags::from_words(flags.split(' '))?.options())?.save(scratch.path())?;
        let core = folder::read(scratch.path())?;
        let (spec, order) = (&core.description, ORDER.parse()?);
        let table = spec.loads_table().then(|| table_of_orders([spec.n, spec.rows], [order; 2]));
        let (settings, stated) =
            (FrameSettings { table, ..FrameSettings::nearest(spec, order, order) }, spec.error_bound);
        let start = Instant::now();
        let proof = hdl_gen_prove::prove(&core, &settings, &mut |_| {})?;
        let [stated_text, derived, mean] = [stated, proof.bound(), proof.mean_error].map(printed_bound);
        let (ratio, seconds) = (stated / proof.bound(), start.elapsed().as_secs_f64());
        println!(
            "| `{flags}` | {stated_text} | {derived} | {ratio:.2} | {mean} | {} | {seconds:.1} |",
            proof.covered
        );
        all_confirmed &= proof.confirms(stated);
    }
    Ok(if all_confirmed { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
