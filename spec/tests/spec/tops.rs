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
    for kind in TopKind::ALL {
        let ports = kind.ports(&spec(EVERY_PORT));
        assert_eq!(ports.len(), 12, "{kind:?}");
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
