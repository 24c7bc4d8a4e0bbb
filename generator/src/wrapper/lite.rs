//! The handshakes of AXI4-Lite. There is one write and one read at a time, and no output follows an input within a cycle.

use hdl_gen_netlist::{Bits, Builder, Gate, Op};
use hdl_gen_spec::{LiteSignal, PortRole, Register};

use super::shell::Shell;
use crate::control::{all, any, bytes, is_low, register, slice};

/// The bits of an offset that choose a byte, and are ignored.
const BYTE_BITS: u32 = (Register::BITS / u8::BITS).ilog2();

/// A write that has been taken.
pub struct Lite {
    /// High in the cycle at whose end it takes effect.
    writes: Bits,
    /// The number of its register, which is the offset in words.
    index: Bits,
    pub data: Bits,
    strobes: Bits,
}

impl Lite {
    /// Drives the three channels of a write.
    pub fn new(shell: &mut Shell) -> Self {
        use LiteSignal::*;
        let [address, aw_valid, data, strobes, w_valid, b_ready] =
            [AwAddr, AwValid, WData, WStrb, WValid, BReady].map(|signal| shell.input(PortRole::Lite(signal)));
        let (b, awake, resetting) = (&mut shell.builder, shell.awake, shell.resetting);

        b.heading("A write's address and its data each wait for the other, and both until the answer has been taken.");
        let answering = b.placeholder("answering", 1);
        let answered = b.gate("answered", Gate::And, answering, b_ready);
        let [(has_address, aw_ready), (has_data, w_ready)] = [("address", aw_valid), ("data", w_valid)]
            .map(|(stem, valid)| waiting_place(b, stem, valid, answered, [awake, resetting]));
        let [lacks_address, lacks_data] = [has_address, has_data].map(|has| is_low(b, has));
        let index = register(b, "write_index", word_index(address), Some(lacks_address), None);
        let widest = shell
            .spec
            .registers()
            .into_iter()
            .filter(|own| own.is_writable())
            .map(|own| own.held_bits(shell.spec));
        let bits = widest.max().unwrap_or(Register::BITS);
        let data = register(b, "write_data", data.narrowed(bits), Some(lacks_data), None);
        // Any strobe stores an entry of a table.
        let strobes =
            if shell.spec.loads_table() { strobes } else { strobes.narrowed(bits.div_ceil(u8::BITS)) };
        let strobes = register(b, "write_strobes", strobes, Some(lacks_data), None);
        let writes = b.placeholder("writes", 1);
        let [not_writing, not_answering] = [writes, answering].map(|flag| is_low(b, flag));
        let is_complete =
            all(b, "is_complete", [has_address, has_data, not_writing, not_answering].into_iter());
        b.redefine(writes, Op::Reg { data: is_complete, enable: None, clear: Some(resetting) });
        let changes = b.gate("answer_changes", Gate::Or, writes, b_ready);
        b.redefine(answering, Op::Reg { data: writes, enable: Some(changes), clear: Some(resetting) });
        let b_valid = b.gate("b_valid", Gate::And, awake, answering);

        let okay = b.constant(0);
        for (signal, word) in [(AwReady, aw_ready), (WReady, w_ready), (BValid, b_valid), (BResp, okay)] {
            shell.drive(PortRole::Lite(signal), word);
        }
        Self { writes, index, data, strobes }
    }

    /// Whether this byte of `register` is written at the next edge.
    pub fn writes(&self, b: &mut Builder, register: Register, byte: u32) -> Bits {
        let (name, writes) = (register.name().to_lowercase(), self.writes_at(b, register));
        b.gate(&format!("writes_{name}_byte{byte}"), Gate::And, writes, self.strobes.bit(byte))
    }

    /// Whether any of its bytes is.
    pub fn writes_any_byte(&self, b: &mut Builder, register: Register) -> Bits {
        let (name, writes) = (register.name().to_lowercase(), self.writes_at(b, register));
        let has_strobe =
            any(b, "has_strobe", (0..self.strobes.width).map(|byte| self.strobes.bit(byte)).collect());
        b.gate(&format!("writes_{name}_at_all"), Gate::And, writes, has_strobe)
    }

    /// The `bits` low bits that were last written to `own`, which are zero after `reset`.
    pub fn written(&self, b: &mut Builder, own: Register, bits: u32, reset: Bits) -> Bits {
        bytes(b, &own.name().to_lowercase(), bits, |b, stem, byte, bits| {
            let writes = self.writes(b, own, byte);
            register(b, stem, slice(self.data, bits), Some(writes), Some(reset))
        })
    }

    fn writes_at(&self, b: &mut Builder, register: Register) -> Bits {
        let name = register.name().to_lowercase();
        let is_addressed = is_at(b, &format!("at_{name}"), self.index, register);
        let is_addressed = b.cell(&format!("{name}_is_addressed"), Op::delay(is_addressed), 1);
        b.gate(&format!("writes_{name}"), Gate::And, self.writes, is_addressed)
    }
}

/// Drives the two channels of a read, which gives one of `words`, each unsigned. A read sees all that happened before
/// the edge that took its address, if that shows in the words two edges later.
pub fn answer_reads(shell: &mut Shell, words: &[(Register, Bits)]) {
    use LiteSignal::*;
    let [address, ar_valid, r_ready] =
        [ArAddr, ArValid, RReady].map(|signal| shell.input(PortRole::Lite(signal)));
    let (b, awake, resetting) = (&mut shell.builder, shell.awake, shell.resetting);

    b.heading("A read's address waits until its word has been taken. The word is held from two cycles after it came.");
    let offering = b.placeholder("offering", 1);
    let word_taken = b.gate("word_taken", Gate::And, offering, r_ready);
    let (has_request, ar_ready) = waiting_place(b, "request", ar_valid, word_taken, [awake, resetting]);
    let lacks_request = is_low(b, has_request);
    let index = register(b, "read_index", word_index(address), Some(lacks_request), None);
    let word_not_taken = is_low(b, word_taken);
    let goes_on = b.gate("read_goes_on", Gate::And, has_request, word_not_taken);
    let is_decoded = register(b, "is_decoded", goes_on, None, Some(resetting));
    let is_fetched = b.gate("is_fetched", Gate::And, is_decoded, word_not_taken);
    b.redefine(offering, Op::Reg { data: is_fetched, enable: None, clear: Some(resetting) });
    let r_valid = b.gate("r_valid", Gate::And, awake, offering);

    b.heading("The word of the register that is read, or zero.");
    let zero = b.constant(0);
    let chosen = |&(register, word): &(Register, Bits)| {
        let name = register.name().to_lowercase();
        let is_read = is_at(b, &format!("asks_for_{name}"), index, register);
        let is_read = b.cell(&format!("reads_{name}"), Op::delay(is_read), 1);
        let high_zeros =
            (word.span() < Register::BITS).then(|| b.widened("", zero, Register::BITS - word.span()));
        let whole = b.concat(&format!("{name}_word"), high_zeros.into_iter().chain([word]).collect());
        b.gate(&format!("read_{name}"), Gate::And, is_read, whole)
    };
    let chosen = words.iter().map(chosen).collect();
    let word = any(b, "read_word", chosen);
    let is_open = is_low(b, offering);
    let data = register(b, "read_data", word, Some(is_open), None);

    for (signal, word) in [(ArReady, ar_ready), (RValid, r_valid), (RData, data), (RResp, zero)] {
        shell.drive(PortRole::Lite(signal), word);
    }
}

/// The place for one channel's payload: whether it is full, which it is from `valid` until `done`, and its `ready`.
fn waiting_place(
    b: &mut Builder,
    stem: &str,
    valid: Bits,
    done: Bits,
    [awake, reset]: [Bits; 2],
) -> (Bits, Bits) {
    let is_full = b.placeholder(&format!("has_{stem}"), 1);
    let [is_empty, goes_on] = [is_full, done].map(|flag| is_low(b, flag));
    let data = b.mux(&format!("will_have_{stem}"), is_full, valid, goes_on);
    b.redefine(is_full, Op::Reg { data, enable: None, clear: Some(reset) });
    (is_full, b.gate(&format!("takes_{stem}"), Gate::And, awake, is_empty))
}

fn word_index(offset: Bits) -> Bits {
    slice(offset, BYTE_BITS..Register::ADDRESS_BITS)
}

fn is_at(b: &mut Builder, stem: &str, index: Bits, register: Register) -> Bits {
    b.equals(stem, index, (register.offset() >> BYTE_BITS).into())
}
