//! A core with `in_ready`, `in_column_order` and `out_overflow`, stepped by the library and by RustHDL.

use hdl_gen::{Architecture, Core, Order, Output, Ratio, Sample};

use crate::core;

const SAMPLES: usize = 8;
const LIMIT: i64 = 511;

/// Two rows of four samples, with real output in a word that is too small.
fn busy() -> Core {
    core(4, |options| {
        (options.architecture, options.rows, options.order) = (Architecture::Compact, 2, Order::Runtime);
        (options.output, options.shift, options.out_bits) = (Output::Real, Some(0), Some(10));
    })
}

/// The Hadamard transform along the rows, and none down the columns.
fn orders() -> [Ratio; 2] {
    ["1", "0"].map(|order| order.parse().unwrap())
}

/// Two frames, and for each sample its result and whether that is clipped.
fn example() -> (Vec<i64>, Vec<(i64, bool)>) {
    let input = [[10, 20, 30, 40], [400; 4], [-400; 4], [8, 0, 0, 0]];
    let exact = [[50, -10, -20, 0], [800, 0, 0, 0], [-800, 0, 0, 0], [4; 4]];
    let clip = |y: i64| (y.clamp(!LIMIT, LIMIT), y.abs() > LIMIT);
    (input.concat(), exact.concat().into_iter().map(clip).collect())
}

#[test]
fn the_simulator_takes_a_beat_only_when_ready() {
    let (core, (input, expected), [along, down]) = (busy(), example(), orders());
    let mut simulator = core.simulator();
    simulator.set_orders(along, down).unwrap();
    let (mut taken_at, mut output) = (Vec::new(), Vec::new());
    for cycle in 0..core.interval() + core.latency() + SAMPLES {
        let beat = match input.get(taken_at.len()) {
            Some(&sample) => {
                taken_at.extend(simulator.in_ready().then_some(cycle));
                simulator.step(&[Sample::from(sample)]).unwrap()
            }
            None => simulator.idle(),
        };
        output.extend(beat.map(|beat| (beat.samples[0].re, beat.overflow)));
    }
    assert_eq!((taken_at[0], taken_at[SAMPLES]), (0, core.interval()));
    assert_eq!(output, expected);
}

#[test]
fn other_cores_are_always_ready_and_have_no_column_order() {
    let mut simulator = core(4, |options| options.order = Order::Runtime).simulator();
    simulator.step(&[Sample::from(1); 4]).unwrap();
    assert!(simulator.in_ready());
    let [along, down] = orders();
    assert!(simulator.set_orders(along, down).unwrap_err().to_string().ends_with("use set_order"));
}

#[cfg(feature = "rust-hdl")]
#[test]
fn the_rust_hdl_block_has_the_same_handshake() {
    use hdl_gen::rust_hdl::{CoreBlock, from_signed, to_signed};
    use rust_hdl_core::prelude::*;

    let (core, (input, expected)) = (busy(), example());
    let mut block = CoreBlock::<1, 10, 10, 24>::new(&core).unwrap();
    block.connect_all();
    let verilog = generate_verilog(&block);
    assert!(verilog.contains(".in_ready(in_ready)") && verilog.contains("assign {out_im$0} = 0;"));

    let [along, down] = orders().map(|order| u64::from(core.order_word(order).unwrap()).into());
    (block.in_order.next, block.in_column_order.next) = (along, down);
    let (mut taken, mut output) = (0, Vec::new());
    for _ in 0..core.interval() + core.latency() + SAMPLES {
        block.in_valid.next = taken < input.len();
        block.in_re[0].next = to_signed(input.get(taken).copied().unwrap_or(0));
        block.clock.next = false.into();
        assert!(simulate(&mut block, 20));
        taken += usize::from(block.in_valid.val() && block.in_ready.val());
        output.extend(
            block.out_valid.val().then(|| (from_signed(block.out_re[0].val()), block.out_overflow.val())),
        );
        block.clock.next = true.into();
        assert!(simulate(&mut block, 20));
    }
    assert_eq!(output, expected);
}
