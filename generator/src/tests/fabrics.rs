//! Cores for chips other than the generic one.

use hdl_gen_fabric::{DspShape, Fabric, Prices};
use hdl_gen_netlist::Op;
use hdl_gen_spec::{Core, Spec};

use super::{check_core, options, settings_from};
use crate::{Context, Memo, build};

/// Each way in which an architecture multiplies in DSP blocks, with words that need several.
const WITH_PRODUCTS: [&str; 5] = [
    "n=4 bits=20 order=0.37 algorithm=fast multipliers=dsp",
    "n=4 bits=20 order=0.37 lanes=1 architecture=one-pass multipliers=dsp",
    "n=8 bits=20 order=0.37 lanes=1 architecture=two-pass multipliers=dsp",
    "n=4 bits=14 order=runtime lanes=2",
    "n=4 bits=14 order=0.37 architecture=compact input=complex multipliers=dsp",
];
const GENERIC: Prices = Fabric::GENERIC.prices;

fn core_with(text: &str, fabric: &Fabric, memo: &Memo) -> Core {
    let options = options(text);
    build(&options, &Spec::new(&options).unwrap(), &Context { fabric, memo }).unwrap()
}

/// A core that has kept its bound in the simulator, and whose bound the prover confirms.
fn checked(text: &str, fabric: &Fabric) -> Core {
    let core = check_core(core_with(text, fabric, &Memo::default()));
    let settings = settings_from(&core.description, &[[0x2f5c_28f5, 0]]).remove(0);
    let proof =
        hdl_gen_prove::prove(&core, &settings, &mut |_| {}).unwrap_or_else(|error| panic!("{text}: {error}"));
    let bound = core.description.error_bound;
    assert!(proof.confirms(bound) && bound < core.description.max_error, "{text}, {fabric:?}: {proof:?}");
    core
}

fn priced(prices: Prices) -> Fabric {
    Fabric { prices, ..Fabric::GENERIC }
}

#[test]
fn every_product_fits_the_block_and_larger_blocks_are_fewer() {
    for text in WITH_PRODUCTS {
        let [small, square, large] = [[16, 16], [18, 18], [25, 18]].map(|[wide, narrow]| {
            let core = checked(text, &Fabric { dsp: DspShape { wide, narrow }, ..Fabric::GENERIC });
            for cell in &core.netlist.cells {
                let Op::Mul(a, b) = cell.op else { continue };
                let (a, b) = (a.span(), b.span());
                assert!(a.max(b) <= wide && a.min(b) <= narrow, "{text}: {a} by {b} in {wide} by {narrow}");
            }
            core.description.resources.multipliers
        });
        assert!(small >= square && square > large && large > 0, "{text}: {small}, {square}, {large}");
    }
}

#[test]
fn a_chip_without_blocks_gets_no_multiplier() {
    for text in WITH_PRODUCTS {
        let core = checked(text, &priced(Prices { dsp: f64::INFINITY, ..GENERIC }));
        assert_eq!(core.description.resources.multipliers, 0, "{text}");
    }
}

#[test]
fn other_prices_keep_the_bound() {
    let free_registers = Prices { pipeline_bit: 0.0, flip_flop: 0.0, chain: 0.0, dsp: 5.0, ..GENERIC };
    let all_scarce =
        Prices { pipeline_bit: 2.0, flip_flop: 3.0, chain: 12.0, dsp: 2000.0, block_bit: 0.2, lut_bit: 1.5 };
    let in_adders =
        ["n=8 bits=10 order=0.37 algorithm=fast", "n=8 bits=10 order=0.37 lanes=1 architecture=one-pass"];
    for text in WITH_PRODUCTS.into_iter().chain(in_adders) {
        for prices in [free_registers, all_scarce] {
            checked(text, &priced(prices));
        }
    }
}

#[test]
fn the_searches_follow_the_prices_even_through_a_memo() {
    let dear_chains = priced(Prices { chain: 40.0, ..GENERIC });
    for text in ["order=0.37 algorithm=fast", "n=16 order=0.37 lanes=1 architecture=one-pass"] {
        let memo = Memo::default();
        let [generic, dear] = [Fabric::GENERIC, dear_chains].map(|fabric| core_with(text, &fabric, &memo));
        assert!(dear.description.resources.adders < generic.description.resources.adders, "{text}");
        assert!(dear.netlist == core_with(text, &dear_chains, &Memo::default()).netlist, "{text}");
    }
}
