//! Control reads as conditions in the Verilog.

use hdl_gen_netlist::{Netlist, verilog};

/// The statements of the module `work`, which has these cells and gives out the nets `outputs`.
fn statements(outputs: &str, cells: &[&str]) -> Vec<String> {
    let text = format!(
        "stage top\nstage work\ninput flags 1 rst a b c\ninput words 10 n x\noutput y 10 {outputs}\nat top 0\n\
        rst:1 = input\na:1 = input\nb:1 = input\nc:1 = input\nn:10 = input\nx:10@0 = input\n\
        ones:1 = const -1\nat work 0\n{}\n",
        cells.join("\n")
    );
    let module = verilog::modules("dut", &text.parse::<Netlist>().unwrap(), &[]).swap_remove(0).1;
    let is_statement = |line: &&str| ["  assign", "    "].iter().any(|start| line.starts_with(start));
    module.lines().filter(is_statement).map(|line| line.trim().to_owned()).collect()
}

#[test]
fn a_condition_that_is_used_once_stands_where_it_is_used() {
    for (cells, expected) in [
        (&["p:1 = equal n ones", "q:1 = and a p"][..], "assign q = a && n == 10'd1023;"),
        (&["p:1 = equal x ones", "q:1 = not p"], "assign q = x != -10'sd1;"),
        (&["p:1 = equal n ones", "q:1 = xor a p"], "assign q = a ^ (n == 10'd1023);"),
        (&["p:1 = or a b", "q:1 = and c p"], "assign q = c && (a || b);"),
        (&["p:1 = and a b", "q:1 = and p c"], "assign q = a && b && c;"),
        (&["p:1 = and a b", "q:1 = not p"], "assign q = !(a && b);"),
        (&["p:1 = or a b", "q:10 = mux p n ones"], "assign q = (a || b) ? 10'h3ff : n;"),
        (&["p:1 = not a", "q:10 = reg n enable p"], "if (!a) q <= n;"),
        (&["q:1 = reg p", "p:1 = xor q a"], "q <= q ^ a;"),
    ] {
        assert_eq!(statements("q", cells), [expected]);
    }
}

#[test]
fn a_condition_keeps_its_name_where_a_reader_needs_it() {
    for (why, outputs, cells) in [
        ("it leaves the module", "p q", &["p:1 = or a b", "q:1 = and p c"][..]),
        ("it has two readers", "q r", &["p:1 = or a b", "q:1 = and p c", "r:1 = not p"]),
        ("it has a note", "q", &["p:1 = or a b ; either", "q:1 = and p c"]),
        (
            "it has its own heading",
            "q",
            &["heading ; One.", "p:1 = or a b", "heading ; Two.", "q:1 = and p c"],
        ),
        ("it has parentheses", "q", &["o:1 = and a b", "p:1 = or o rst", "q:1 = and p c"]),
        ("it is a word's mask", "q", &["p:1 = or a b", "q:10 = and p n"]),
    ] {
        let lines = statements(outputs, cells);
        assert!(lines[0].starts_with("assign p = "), "{why}: {lines:?}");
    }
}

#[test]
fn a_long_condition_is_split_into_lines_that_fit() {
    let link = |bit: u32| format!("p{}:1 = and p{bit} n[{1}:{1}]", bit + 1, bit % 10);
    let chain: Vec<_> = ["p0:1 = not a".into()].into_iter().chain((0..30).map(link)).collect();
    let lines = statements("p30", &chain.iter().map(String::as_str).collect::<Vec<_>>());
    assert!((3..8).contains(&lines.len()) && lines.iter().all(|line| line.len() <= 108), "{lines:?}");
}

#[test]
fn registers_share_the_if_of_their_clear_and_of_their_enable() {
    let cells = [
        "p:10 = reg n enable a",
        "q:2 = counter b rst",
        "r:1 = reg c enable a",
        "s:1 = reg c enable b clear rst",
        "t:1 = reg a clear rst",
        "u:1 = reg a enable b clear c",
    ];
    let expected = "if (a) begin|p <= n;|r <= c;|end|\
        if (rst) begin|q <= 2'd0;|s <= 1'b0;|t <= 1'b0;|end else begin|\
        if (b) begin|q <= q + 2'd1;|s <= c;|end|t <= a;|end|\
        if (c) u <= 1'b0;|else if (b) u <= a;";
    assert_eq!(statements("p q r s t u", &cells).join("|"), expected);
}
