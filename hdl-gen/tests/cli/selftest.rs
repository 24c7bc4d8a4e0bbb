//! The boards' self-test in Icarus Verilog, from undefined registers.

use hdl_gen_constraints::{BOARDS, Board, SelfTest};
use hdl_gen_spec::folder;

use crate::support::Scratch;

/// Which LEDs are lit just before the end of the first round, at its end, and after the second. `fault` is a Verilog statement.
fn leds(options: &str, board: &Board, fault: &str) -> String {
    let scratch = Scratch::new();
    scratch.run(&format!("{options} --out core")).succeeds();
    let SelfTest { name, verilog, cycles, .. } =
        SelfTest::new(&folder::read(&scratch.path("core")).unwrap(), board);
    let off = u8::from(board.leds_active_low);
    let bench = format!(
        r#"module bench;
            reg clk = 0;
            wire pass, fail;
            {name} top (.clk(clk), .led_pass(pass), .led_fail(fail));
            task run(input integer cycles);
                begin
                    repeat (2 * cycles) #1 clk = !clk;
                    $write("pass=%b fail=%b;", pass ^ 1'b{off}, fail ^ 1'b{off});
                end
            endtask
            initial begin run({cycles} - 1); run(1); run({cycles}); $finish(0); end
            initial begin {fault} end
        endmodule"#
    );
    scratch.write("bench.v", verilog + &bench);
    scratch.shell("iverilog -g2005 -s bench -o bench bench.v core/rtl/*.v; vvp -n bench").succeeds().stdout
}

const PASSES: &str = "pass=0 fail=0;pass=1 fail=0;pass=1 fail=0;";
const FAILS: &str = "pass=0 fail=0;pass=0 fail=1;pass=0 fail=1;";
const FAILS_ONCE: &str = "pass=0 fail=0;pass=0 fail=1;pass=1 fail=0;";
const STREAMING: &str = "--n 16 --bits 8 --lanes 1 --order 0.37";
const COMPACT: &str = "--n 8 --bits 6 --architecture compact --order runtime --order-bits 6";
const LOADING: &str = "--n 4 --rows 2 --bits 6 --lanes 1 --eigenvalues runtime";

#[test]
fn sound_cores_pass() {
    let cores = [
        STREAMING,
        "--n 2 --bits 16 --order 0.37 --output real --shift 0 --out-bits 15",
        "--n 2 --rows 2 --bits 5 --lanes 2 --input complex --order runtime --order-bits 6",
        COMPACT,
        LOADING,
        "--n 2 --bits 4 --eigenvalues runtime --eigen-bits 64",
    ];
    for (options, board) in cores.into_iter().zip(BOARDS.iter().cycle()) {
        assert_eq!(leds(options, board, ""), PASSES, "{options}");
    }
}

#[test]
fn one_wrong_bit_in_one_cycle_fails() {
    let fault = "#1000 @(negedge clk); while (!top.outputs[0]) @(negedge clk); \
                 if (top.outputs[2]) force top.outputs[2] = 0; else force top.outputs[2] = 1; \
                 @(negedge clk) release top.outputs[2];";
    assert_eq!(leds(STREAMING, &BOARDS[1], fault), FAILS_ONCE);
}

#[test]
fn a_core_that_stays_silent_fails() {
    assert_eq!(leds(STREAMING, &BOARDS[0], "force top.u_dut.in_valid = 0;"), FAILS);
}

#[test]
fn a_compact_core_fails_with_a_wrong_in_ready_or_a_stuck_bit() {
    for fault in ["force top.u_dut.in_ready = 1;", "force top.outputs[2] = 0;"] {
        assert_eq!(leds(COMPACT, &BOARDS[1], fault), FAILS, "{fault}");
    }
}

#[test]
fn a_table_with_a_stuck_bit_fails() {
    assert_eq!(leds(LOADING, &BOARDS[0], "force top.u_dut.eigen_im = 0;"), FAILS);
}

#[test]
fn the_verdict_does_not_depend_on_the_state_at_power_up() {
    let late = "top.cycle = 1200; {top.running, top.passed, top.failed} = 3'b101; top.signature = 1;";
    assert!(leds(STREAMING, &BOARDS[0], late).ends_with("pass=1 fail=0;"));
}
