use hdl_gen_netlist::{
    Cell, Net, Netlist, Op,
    passes::{self, Delay, Delays, Pace, Timing},
};

const PORTS: &str = "stage top\ninput rst 1 rst\ninput x 8 a b c\n";
const INPUTS: &str = "at top 0\nrst:1 = input\na:8 = input\nb:8 = input\nc:8 = input\n";

/// Runs a pass on a netlist with these outputs and cells, and returns the cells that follow the inputs.
pub fn after(pass: impl Fn(Netlist) -> Netlist, outputs: &str, cells: &[&str]) -> Vec<String> {
    let text = format!("{PORTS}output y 12 {outputs}\n{INPUTS}{}\n", cells.join("\n"));
    let result = pass(text.parse().unwrap());
    result.validate().unwrap();
    let is_cell = |line: &&str| line.contains(" = ") && !line.ends_with("input");
    result.to_string().lines().filter(is_cell).map(str::to_owned).collect()
}

pub fn pipeline(adders_per_cycle: u32) -> impl Fn(Netlist) -> Netlist {
    move |netlist| {
        passes::balance(&netlist, &passes::schedule(&netlist, Timing::new(adders_per_cycle, Net(0))).unwrap())
    }
}

#[test]
fn pruning_drops_what_no_output_needs() {
    let prune = |mut netlist| {
        passes::prune(&mut netlist);
        netlist
    };
    let cells = ["s:9 = add a b", "unread:10 = add s c", "t:10 = sub s c"];
    assert_eq!(after(prune, "t", &cells), [cells[0], cells[2]]);
}

#[test]
fn a_late_operand_waits_with_only_the_bits_that_are_read() {
    let cells = ["s:9 = add a b", "t:10 = add s c[7:5]"];
    assert_eq!(
        after(pipeline(1), "t", &cells),
        ["c_t1:3 = reg c[7:5]", "s:9 = add a b", "s_t1:9 = reg s", "t:10 = add s_t1 c_t1", "t_t2:10 = reg t"]
    );
    assert_eq!(after(pipeline(2), "t", &cells), [cells[0], cells[1], "t_t1:10 = reg t"]);
}

#[test]
fn a_sum_with_time_to_spare_goes_where_it_needs_the_fewest_registers() {
    let has_early_sum = |spare: &str| {
        let cells = after(pipeline(1), "t u", &["s:9 = add a b", "t:10 = add s a", spare]);
        cells.iter().any(|cell| cell.starts_with("u_t1"))
    };
    assert!(has_early_sum("u:9 = add b c"), "one sum is narrower than two operands");
    assert!(!has_early_sum("u:11 = add a a<<2"), "its operand is delayed anyway");
}

#[test]
fn a_subtrahend_is_stored_inverted() {
    let cells = ["s:9 = add a b", "r:9 = reg s", "t:10 = sub c r"];
    assert_eq!(
        after(passes::store_inverted, "t", &cells),
        ["s_n:9 = add a b invert", "r_n:9 = reg s_n", "t:10 = add c r_n carry"]
    );
}

#[test]
fn a_counter_moves_together_with_the_comparison_that_reads_it() {
    let cells = [
        "s:9 = add a b",
        "t:10 = add s a",
        "u:11 = add t a",
        "count:8 = counter c[0:0] rst",
        "k:8 = const 5",
        "hit:1 = equal count k",
    ];
    let timed = after(pipeline(1), "u hit", &cells);
    assert!(!timed.iter().any(|cell| cell.starts_with("count_t")), "{timed:?}");
}

#[test]
fn a_cycle_takes_as_many_cells_as_their_delays_allow() {
    let cells = ["s:9 = add a b", "t:10 = add s c", "u:11 = add t t<<1"];
    let registers = |cycle: u32, overlap: i32| {
        let pass = |netlist: Netlist| {
            let delay = |cell: &Cell| match cell.op {
                Op::Add(_) => Delay { ticks: 10, setups: [-overlap; 4] },
                _ => Delay::default(),
            };
            let delays = Delays { cycle, cells: netlist.cells.iter().map(delay).collect() };
            let timing = Timing::at(Pace::Delays(delays), Net(0));
            passes::balance(&netlist, &passes::schedule(&netlist, timing).unwrap())
        };
        let timed = after(pass, "u", &cells);
        Vec::from_iter(timed.iter().filter_map(|cell| Some(cell.split_once(" = reg")?.0.to_owned())))
    };
    assert_eq!(registers(30, 0), ["u_t1:11"]);
    assert_eq!(registers(29, 0), ["t_t1:10", "u_t2:11"]);
    assert_eq!(registers(22, 4), ["u_t1:11"], "carry chains that overlap");
    assert_eq!(registers(19, 0), ["c_t1:8", "s_t1:9", "t_t2:10", "u_t3:11"]);
}
