use hdl_gen_netlist::{
    Net, Netlist,
    passes::{self, Timing},
};

use crate::passes::{after, pipeline};

#[test]
fn a_delay_line_gives_up_its_registers_to_the_pipeline() {
    let cells = ["d:8 = reg t", "e:8 = reg d", "s:8 = add e a", "t:8 = sub s b"];
    assert_eq!(
        after(pipeline(1), "t", &cells),
        [
            "b_t1:8 = reg b",
            "d:8 = reg t",
            "e:8 = wire d",
            "s:8 = add e a",
            "s_t1:8 = reg s",
            "t:8 = sub s_t1 b_t1",
            "t_t2:8 = reg t"
        ]
    );
}

#[test]
fn an_accumulator_stays_within_a_cycle() {
    let cells = ["s:9 = add a b", "total:12 = reg next enable c[0:0] clear rst", "next:12 = add total s"];
    assert_eq!(
        after(pipeline(1), "total", &cells),
        [
            "c_t1:1 = reg c[0:0]",
            "s:9 = add a b",
            "s_t1:9 = reg s",
            "total:12 = reg next enable c_t1 clear rst",
            "total_t2:12 = reg total",
            "next:12 = add total s_t1"
        ]
    );
}

#[test]
fn a_loop_with_too_many_adders_is_refused() {
    let cells = ["d:8 = reg t", "s:8 = add d a", "t:8 = sub s b"];
    let attempt = |netlist: Netlist| {
        let error = passes::schedule(&netlist, Timing::new(1, Net(0))).unwrap_err();
        assert_eq!(error.to_string(), "d is in a loop that has too few registers for its adders");
        pipeline(2)(netlist)
    };
    assert_eq!(
        after(attempt, "t", &cells),
        ["d:8 = reg t", "s:8 = add d a", "t:8 = sub s b", "t_t1:8 = reg t"]
    );
}

#[test]
fn a_memory_in_a_loop_is_written_as_late_as_the_loop_is_long() {
    let cells = ["m:8 = memory c[7:7] c[2:0] t c[2:0]", "s:8 = add m a", "t:8 = sub s b"];
    let timed = |netlist: Netlist| {
        assert_eq!(passes::schedule(&netlist, Timing::new(1, Net(0))).unwrap().write_lag(Net(4)), Some(3));
        pipeline(1)(netlist)
    };
    assert_eq!(
        after(timed, "m", &cells),
        [
            "a_t1:8 = reg a",
            "b_t1:8 = reg b",
            "b_t2:8 = reg b_t1",
            "c_t1:8 = reg c",
            "c_t2:8 = reg c_t1",
            "c_t3:8 = reg c_t2",
            "m:8 = memory c_t3[7:7] c_t3[2:0] t_t3 c[2:0] logic",
            "s:8 = add m a_t1",
            "s_t2:8 = reg s",
            "t:8 = sub s_t2 b_t2",
            "t_t3:8 = reg t"
        ]
    );
}

#[test]
fn a_trailing_gate_shares_the_cycle_of_its_adder() {
    let cells = ["s:9 = add a b", "g:9 = mux c[0:0] a s", "t:10 = add g g"];
    let timed = |netlist: Netlist| {
        let timing = Timing { trailing: vec![Net(5)], ..Timing::new(1, Net(0)) };
        passes::balance(&netlist, &passes::schedule(&netlist, timing).unwrap())
    };
    assert_eq!(
        after(timed, "t", &cells),
        [
            "s:9 = add a b",
            "g:9 = mux c[0:0] a s",
            "g_t1:9 = reg g",
            "t:10 = add g_t1 g_t1",
            "t_t2:10 = reg t"
        ]
    );
}

#[test]
fn a_small_memory_takes_a_trailing_gate_without_a_register() {
    let cells = ["m:8 = memory c[7:7] c[2:0] g c[2:0]", "s:8 = add m a", "g:8 = mux c[7:7] a s"];
    let timed = |netlist: Netlist| {
        let timing = Timing { trailing: vec![Net(6)], ..Timing::new(1, Net(0)) };
        passes::balance(&netlist, &passes::schedule(&netlist, timing).unwrap())
    };
    assert_eq!(
        after(timed, "m", &cells),
        [
            "a_t1:8 = reg a",
            "c_t1:8 = reg c",
            "m:8 = memory c_t1[7:7] c_t1[2:0] g c[2:0] logic",
            "s:8 = add m a_t1",
            "g:8 = mux c_t1[7:7] a_t1 s"
        ]
    );
}

#[test]
fn a_handshake_leaves_in_the_cycle_of_the_inputs() {
    let text = "stage top\ninput rst 1 rst\ninput x 8 a\noutput y 9 s\noutput ready 1 idle\nat top 0\n\
        rst:1 = input\na:8 = input\nbusy:1 = reg idle clear rst\nidle:1 = not busy\ns:9 = add a a\n";
    let netlist: Netlist = text.parse().unwrap();
    let timing = Timing { handshake: Some(1), ..Timing::new(1, Net(0)) };
    let timed = passes::balance(&netlist, &passes::schedule(&netlist, timing).unwrap()).to_string();
    assert!(timed.contains("output y 9 s_t1\noutput ready 1 idle\n"), "{timed}");
}

#[test]
fn a_loop_is_stored_inverted() {
    let cells = ["r:9 = reg s", "s:9 = sub a r"];
    assert_eq!(
        after(passes::store_inverted, "a", &cells),
        ["r_n:9 = reg s_n", "s_n:9 = add a r_n carry invert"]
    );
}
