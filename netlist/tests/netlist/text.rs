use hdl_gen_netlist::{Adder, Bits, Net, Netlist, Op, StageId};

const EVERY_CELL: &str = "\
stage top
stage work ; a summary ; with a semicolon and a Λ
table squares 4 ; i × i
entries 0 1 4 -7
input x 8 x0 x1
input go 1 go
output y 12 product[9:0]<<2 word
at top 0
x0:8 = input
x1:8 = input
go:1 = input
at work 0
least:128 = const -170141183460469231731687303715884105728
copy:4 = wire x0[5:2] ;  a note with spaces around it 
inverse:8 = not x0
both:8 = and x0 go
either:8 = or x0 x1
one:8 = xor x0 x1
joined:10 = concat go x0<<1
chosen:8 = mux go x0 x1
sum:9 = add x0 x1
difference:11 = sub x0 x1[7:1]<<3 carry invert
product:16 = mul x0 x1
at work 1
enable:8 = reg held
held:8 = reg enable enable go clear x0[7:7]
cleared:8 = reg x1 clear go
count:2 = counter go count[1:1] drains
word:8 = memory go count x0 x1[1:0] block
square:4 = lookup squares count logic
same:1 = equal x0 x1[3:0]
entry:8 = ungated reg one enable go
";

#[test]
fn every_kind_of_cell_survives_the_round_trip() {
    let netlist: Netlist = EVERY_CELL.parse().unwrap();
    assert_eq!(netlist.to_string(), EVERY_CELL);
    let difference = netlist.cell(Net(12));
    let (a, b) = (netlist.whole(Net(0)), Bits { net: Net(1), low: 1, width: 7, pad: 3 });
    assert_eq!(difference.op, Op::Add(Adder { a, b, subtract: true, carry: true, invert: true }));
    assert_eq!((difference.width, difference.stage, difference.cycle), (11, StageId(1), 0));
}

#[test]
fn every_broken_rule_is_named() {
    for (from, to, message) in [
        ("sum:9", "sum:0", "cell sum: the width 0"),
        ("sum:9", "sum:129", "cell sum: the width 129"),
        ("sum:9", "one:9", "one is used twice"),
        ("sum:9", "9sum:9", "no identifier"),
        ("sum:9", "s$m:9", "no identifier"),
        ("add x0 x1", "add x0 sum", "reads sum before"),
        ("add x0 x1", "add x0 word", "reads word before"),
        ("add x0 x1", "add x0 x2", "line 21: there is no net `x2`"),
        ("add x0 x1", "add x0", "ends too soon"),
        ("add x0 x1", "add x0 x1 x1", "a word too many"),
        ("add x0 x1", "div x0 x1", "no operation"),
        ("x0[5:2]", "x0[8:2]", "past the top of x0"),
        ("x0[5:2]", "x0[1:2]", "no bits of x0"),
        ("x0[5:2]", "x0[0:2]", "no operand"),
        ("x0[5:2]", "x0<<121", "past 128 bits"),
        ("x0[5:2]", "x0<<4294967295", "past 128 bits"),
        ("least:128", "least:127", "does not fit 127 bits"),
        ("joined:10", "joined:11", "parts have 10 bits"),
        ("mux go", "mux x0", "not one bit"),
        ("enable go", "enable go<<1", "not one bit"),
        ("counter go", "counter count", "not one bit"),
        ("memory go", "memory x0", "not one bit"),
        ("x1[1:0]", "x1[2:0]", "differ in width"),
        ("x1[1:0]", "x1[0:0]<<1", "padded"),
        ("count x0 x1[1:0]", "least[39:0] x0 least[39:0]", "more than 4194304 words"),
        ("squares count", "squares x0", "does not span"),
        ("same:1", "same:2", "comparison of more than one bit"),
        ("equal x0 x1[3:0]", "placeholder", "cell same: it is the placeholder of a loop"),
        (
            "same:1 = equal x0 x1[3:0]",
            "again:4 = lookup squares count block",
            "both in logic and in block RAM",
        ),
        ("count logic", "count block logic", "a word too many"),
        ("one enable go", "one", "cell entry: it is ungated, but no memory and no register with an enable"),
        ("= equal", "= ungated equal", "cell same: it is ungated, but no memory"),
        ("reg one", "reg cleared", "cell entry: it is ungated, but its write comes through a register"),
        ("= memory", "= ungated memory", "cell word: it is ungated, but its write comes"),
        ("square:4", "square:5", "not as wide"),
        (" -7", "", "3 entries"),
        (" -7", " 9", "9 does not fit"),
        ("table squares", "table work", "no table `squares`"),
        ("stage top", "stage top\nstage squares", "squares is used twice"),
        ("input x 8 x0 x1", "input x 8 x0", "x1 is in no port"),
        ("input x 8 x0 x1", "input x 8 x0 x1 x1", "two lanes"),
        ("input x 8 x0 x1", "input x 8 x0 x1 one", "no whole input cell"),
        ("input x 8", "input x 9", "no whole input cell"),
        ("input go 1", "input x 1", "x is used twice"),
        ("output y 12", "output y 11", "wider than its lane"),
        ("output y 12", "output y 65", "the width 65"),
        ("output y", "output z 1\noutput y", "no lanes"),
        ("at top 0", "at work 0", "outside the top"),
        ("at work 1", "at work 4000000000", "later than"),
        ("at top 0\n", "", "before any `at`"),
        ("a summary", "a \u{1b}summary", "not one line"),
    ] {
        assert!(EVERY_CELL.contains(from), "{from}");
        let error = EVERY_CELL.replacen(from, to, 1).parse::<Netlist>().unwrap_err().to_string();
        assert!(error.contains(message), "{to}: {error}");
    }
}

#[test]
fn a_text_without_storage_gets_that_of_the_release_that_wrote_it() {
    let is_block = |bits: u32, op: &str| {
        let entries = " 0".repeat(1 << bits);
        let text = format!(
            "stage top\ntable t 1\nentries{entries}\ninput a {bits} a\nat top 0\na:{bits} = input\ny:1 = {op}"
        );
        text.parse::<Netlist>().unwrap().cells[1].op.is_block_ram()
    };
    assert_eq!([5, 6].map(|bits| is_block(bits, "memory a[0:0] a a a")), [false, true]);
    assert_eq!([6, 7].map(|bits| is_block(bits, "lookup t a")), [false, true]);
    assert!(!is_block(7, "memory a[0:0] a a a logic") && !is_block(7, "lookup t a logic"));
}

#[test]
fn memories_are_limited_in_total() {
    let memory = |name| format!("{name}:8 = memory go least[21:0] x0 least[21:0]\n");
    let error = format!("{EVERY_CELL}{}", memory("large")).parse::<Netlist>().unwrap_err();
    assert!(error.to_string().contains("memories hold more"), "{error}");
}

#[test]
fn dangling_positions_are_errors() {
    let valid: Netlist = EVERY_CELL.parse().unwrap();
    let edits: [fn(&mut Netlist); 4] = [
        |netlist| netlist.tables.clear(),
        |netlist| netlist.stages.truncate(1),
        |netlist| netlist.cells.truncate(15),
        |netlist| netlist.outputs[0].lanes[0].net = Net(u32::MAX),
    ];
    for edit in edits {
        let mut netlist = valid.clone();
        edit(&mut netlist);
        assert!(netlist.validate().unwrap_err().to_string().contains("does not exist"));
    }
}
