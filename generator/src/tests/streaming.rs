use hdl_gen_sim::{ErrorStats, FrameStream, GoldenCore};
use hdl_gen_spec::{FrameSettings, verilog};

use super::{check, core, noise};

#[test]
fn every_length_and_lane_count_up_to_256() {
    for (n, lanes) in (1..=8).flat_map(|n| (0..n).map(move |lanes| (1 << n, 1 << lanes))) {
        for input in ["real", "complex"] {
            for passes in ["one", "two"] {
                check(&format!(
                    "n={n} lanes={lanes} bits=10 order=0.37 input={input} architecture={passes}-pass"
                ));
            }
        }
    }
}

#[test]
fn eigenvalues_from_products_of_tables() {
    for rest in [
        "lanes=1 order=0.37",
        "lanes=4 order=-1/3 multipliers=logic",
        "lanes=2 order=0.5",
        "lanes=2 order=1",
        "lanes=1 order=runtime",
    ] {
        check(&format!("n=4096 bits=12 architecture=two-pass {rest}"));
    }
}

#[test]
fn each_frame_has_its_own_order() {
    for size in
        ["n=2 lanes=1", "n=8 lanes=4", "n=8 lanes=8", "n=64 lanes=1", "n=256 lanes=2", "n=4 rows=4 lanes=2"]
    {
        let core = core(&format!("{size} bits=12 order=runtime order-bits=10"));
        let n = core.description.samples();
        let (mut stream, mut output, mut exact) = (FrameStream::new(&core), Vec::new(), Vec::new());
        for (settings, frame) in (0..)
            .map(|index| FrameSettings::unpacked(&core.description, index * 648_055))
            .zip(noise(&core, 200).chunks(n))
        {
            output.extend(stream.push(frame, &settings).unwrap());
            exact.extend(GoldenCore::new(&core.description, &settings).transform(frame));
        }
        output.extend(stream.finish().unwrap());
        let mut stats = ErrorStats::new(n, 1.0);
        stats.add(&output, &exact);
        assert!(stats.worst().error <= core.description.error_bound, "{size}: {:?}", stats.worst());
    }
}

#[test]
fn tables_and_text_grow_no_faster_than_the_root_of_the_length() {
    for lanes in [1, 4] {
        let [small, large] = [1024, 65536].map(|n| {
            let core = core(&format!("n={n} lanes={lanes} bits=16 order=0.37 architecture=two-pass"));
            let entries: usize = core.netlist.tables.iter().map(|table| table.entries.len()).sum();
            [entries, verilog::sources(&core).iter().map(|(_, text)| text.len()).sum()]
        });
        assert!(large[0] <= 8 * small[0] && large[1] <= 8 * small[1], "{small:?} and {large:?}");
    }
}

#[test]
fn the_latency_is_two_frames_and_the_pipeline() {
    assert!(
        core("n=1024 lanes=1 bits=16 order=0.37 architecture=two-pass").description.latency <= 2 * 1024 + 400
    );
}
