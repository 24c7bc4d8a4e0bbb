use std::collections::HashSet;

use hdl_gen_spec::{Flags, PortRole, Spec, TopKind};

fn spec(flags: &str) -> Spec {
    Spec::new(&Flags::from_words(flags.split_whitespace()).unwrap().options()).unwrap()
}

/// Options that give a core every port that there is.
const EVERY_PORT: &str = "--n 4 --rows 2 --bits 9 --input complex --order runtime --order-bits 5 --shift 1 \
                          --out-bits 7 --architecture compact --axis";

#[test]
fn a_role_and_a_name_each_find_one_port() {
    let packets = spec(&format!("{EVERY_PORT} --id-bits 3 --soc"));
    let tops = [(TopKind::Plain, 12), (TopKind::Axis, 14), (TopKind::Soc, 30)];
    let tops = tops.map(|(kind, count)| (kind.ports(&packets), count));
    for (ports, count) in tops.into_iter().chain([(TopKind::Axis.ports(&spec(EVERY_PORT)), 12)]) {
        assert_eq!(ports.len(), count);
        assert_eq!(ports.iter().map(|port| port.role).collect::<HashSet<_>>().len(), ports.len());
        assert_eq!(ports.iter().map(|port| port.name).collect::<HashSet<_>>().len(), ports.len());
    }
}

#[test]
fn the_stream_carries_padded_parts_and_all_settings() {
    let width = |role| TopKind::Axis.port(&spec(EVERY_PORT), role).map(|port| port.width());
    let roles = [PortRole::InSamples, PortRole::OutSamples, PortRole::Settings, PortRole::Reset];
    assert_eq!(roles.map(width), [Some(32), Some(16), Some(10), None]);
}

#[test]
fn the_absent_outputs_complete_the_plain_top() {
    let absent = spec("--n 4 --bits 8 --output real").absent_outputs();
    assert_eq!(Vec::from_iter(absent.iter().map(|port| port.name)), ["out_im", "out_overflow", "in_ready"]);
    assert_eq!(spec(EVERY_PORT).absent_outputs(), []);
}

#[test]
fn a_processor_gets_each_part_as_an_integer_of_c() {
    for (words, widths) in [
        ("--bits 4 --lanes 1 --output real", [8, 1, 8, 1]),
        ("--bits 16 --lanes 1", [16, 2, 64, 8]),
        ("--bits 17 --lanes 2 --input complex --out-bits 9", [128, 16, 64, 8]),
        ("--bits 32 --lanes 8", [256, 32, 1024, 128]),
    ] {
        let spec = spec(&format!("--n 16 {words} --soc"));
        let roles = [PortRole::InSamples, PortRole::InKeep, PortRole::OutSamples, PortRole::OutKeep];
        assert_eq!(roles.map(|role| TopKind::Soc.port(&spec, role).unwrap().width()), widths, "{words}");
    }
}
