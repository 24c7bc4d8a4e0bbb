use hdl_gen_netlist::{Builder, Op, Storage};

#[test]
fn a_comparison_that_is_known_or_of_one_bit_is_folded() {
    let mut builder = Builder::new("");
    let word = builder.input("word", 4, 1)[0];
    let (minus_one, eight) = (builder.constant(-1), builder.constant(8));
    let known = [
        builder.equal("same", word, word),
        builder.equals("same", minus_one, 1),
        builder.equal("same", minus_one, eight),
        builder.equal("same", eight, word),
        builder.equals("same", word, 16),
    ];
    assert_eq!(known.map(|flag| builder.value(flag)), [-1, -1, 0, 0, 0].map(Some));
    assert_eq!(builder.equals("high", word.bit(2), 1), word.bit(2));
    let (low, last) = (builder.equals("low", word.bit(2), 0), builder.equals("last", word, 15));
    let netlist = builder.finish();
    assert_eq!(netlist.cell(low.net).op, Op::Not(word.bit(2)));
    assert_eq!(netlist.cell(last.net).op, Op::Equal(word, minus_one));
}

#[test]
fn equal_tables_are_shared_only_within_one_storage() {
    let mut builder = Builder::new("");
    let addresses = builder.input("address", 1, 3);
    for (address, storage) in addresses.into_iter().zip([Storage::Logic, Storage::Block, Storage::Logic]) {
        builder.lookup("entry", "", vec![1, 2], address, storage);
    }
    assert_eq!(builder.finish().table_storage(), [Storage::Logic, Storage::Block]);
}
