use hdl_gen_netlist::Op;
use hdl_gen_spec::{Core, verilog};

use super::{core, options};
use crate::{Memo, factors, fast_saving, generate, generate_with};

fn stage_names(core: &Core) -> Vec<&str> {
    core.netlist.stages[1..].iter().map(|stage| &*stage.name).collect()
}

#[test]
fn the_papers_factors_are_modules() {
    // b and b² multiply the same values, and share their adders in `b1`.
    let side =
        |side: &str, last: &str| ["a1", "a2", "a3", "b1", "b3", last].map(|name| format!("{side}_{name}"));
    let expected = [&side("vt", "cbar")[..], &["lambda".into()], &side("v", "c")].concat();
    for order in ["0.5", "0.37"] {
        assert_eq!(stage_names(&core(&format!("order={order}"))), expected);
    }
}

#[test]
fn a_description_leads_back_to_its_factors() {
    for rest in [
        "algorithm=paper",
        "algorithm=fast",
        "algorithm=fast order=0.37",
        "n=2 algorithm=fast order=0.37",
        "n=16 algorithm=fast",
    ] {
        let core = core(rest);
        let names: Vec<_> = factors(&core.description).into_iter().map(|factor| factor.name).collect();
        assert_eq!(stage_names(&core), names, "{rest}");
    }
}

#[test]
fn special_orders_shrink() {
    for algorithm in ["paper", "fast"] {
        let [zero, one, half, general] = ["0", "1", "0.5", "0.37"]
            .map(|order| core(&format!("algorithm={algorithm} order={order}")).description.resources.adders);
        assert!(zero == 0 && one <= half && half < general, "{algorithm}: {zero}, {one}, {half}, {general}");
    }
    // Four layers of butterflies, and the rounding.
    assert_eq!(core("n=16 algorithm=fast order=1").description.resources.adders, 5 * 16);
}

#[test]
fn no_adder_negates_or_adds_zero() {
    for rest in [
        "order=0.37",
        "order=0.5",
        "algorithm=fast order=0.37 input=complex",
        "algorithm=fast",
        "lanes=2 order=0.37 architecture=two-pass",
    ] {
        let netlist = core(&format!("{rest} tune=generic")).netlist;
        for cell in &netlist.cells {
            let Op::Add(adder) = cell.op else { continue };
            assert!(
                [adder.a, adder.b].iter().all(|bits| netlist.cell(bits.net).op != Op::Const(0)),
                "{rest}: {}",
                cell.name
            );
        }
    }
}

#[test]
fn no_path_has_more_adders_than_asked_for() {
    let mut register_bits = u64::MAX;
    for most in 1..=4 {
        let Core { netlist, description, .. } = core(&format!("order=0.37 algorithm=fast pipeline={most}"));
        let mut depths = Vec::new();
        for cell in &netlist.cells {
            let before = cell
                .op
                .operands()
                .iter()
                .filter(|_| !cell.op.is_clocked())
                .map(|bits| depths[bits.net.index()])
                .max();
            depths.push(before.unwrap_or(0) + u32::from(matches!(cell.op, Op::Add(_))));
        }
        assert_eq!(depths.into_iter().max(), Some(most));
        assert!(description.resources.register_bits < register_bits);
        register_bits = description.resources.register_bits;
    }
}

#[test]
fn multiplier_styles() {
    let multipliers = |rest: &str| {
        ["auto", "logic", "dsp"]
            .map(|style| core(&format!("{rest} multipliers={style}")).description.resources.multipliers)
    };
    assert!(matches!(multipliers("order=0.37"), [0, 0, (1..)]));
    for rest in ["order=runtime", "n=16 lanes=1 order=0.37 architecture=two-pass"] {
        let [auto, logic, dsp] = multipliers(rest);
        assert!(logic == 0 && 0 < auto && auto < dsp, "{rest}");
    }
}

#[test]
fn generation_repeats_to_the_byte() {
    for rest in [
        "order=0.37",
        "n=32 lanes=2 order=runtime",
        "n=32 lanes=1 order=0.37 architecture=one-pass",
        "n=32 order=0.37 architecture=compact",
        "n=32 order=runtime architecture=compact multipliers=logic",
    ] {
        // Unlike `core`, `generate` has a new memo each time, so both cores are searched for.
        let [first, second] = [(); 2].map(|()| verilog::sources(&generate(&options(rest)).unwrap()));
        assert!(first == second, "{rest}");
    }
}

#[test]
fn a_memo_of_other_cores_changes_nothing() {
    let one_pass = |rest: &str| options(&format!("n=16 order=0.37 architecture=one-pass {rest}"));
    let memo = Memo::default();
    for rest in ["lanes=1", "lanes=2 pipeline=2", "lanes=1 bits=15"] {
        let [shared, own] =
            [generate_with(&one_pass(rest), &memo), generate(&one_pass(rest))].map(Result::unwrap);
        assert!(verilog::sources(&shared) == verilog::sources(&own), "{rest}");
    }
}

#[test]
fn the_fast_algorithm_saves_more_as_the_length_grows() {
    let [small, large] =
        ["n=8 order=0.37", "n=32 order=0.37"].map(|text| fast_saving(&options(text), &core(text)).unwrap());
    assert!(0.2 < small && small < large && large < 1.0, "{small} and {large}");
    assert_eq!(fast_saving(&options("algorithm=fast"), &core("algorithm=fast")), None);
}

#[test]
fn a_signals_name_is_refused() {
    for name in ["clk", "out_re"] {
        let error = generate(&options(&format!("n=2 name={name}"))).unwrap_err();
        assert!(error.to_string().contains("name of a signal"), "{error}");
    }
}
