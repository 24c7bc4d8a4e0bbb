//! The component's memory map.

use hdl_gen_spec::{Bus, Register, Spec, StatusBit};

use super::{field, named, number, spirit};
use crate::xml::Element;

/// The bytes that the top asks for in a processor's address space. It decodes fewer, but a page of its own is what
/// an operating system can map, and what no AXI burst crosses.
const PAGE_BYTES: u32 = 4096;

/// The registers behind `bus`, under its name.
pub(super) fn memory_map(spec: &Spec, bus: &Bus) -> Element {
    let block = named("addressBlock", "registers").with([
        number("baseAddress", 0),
        number("range", PAGE_BYTES),
        number("width", Register::BITS),
        field("usage", "register"),
        access(true),
    ]);
    let registers = spec.registers().into_iter().map(|own| register(spec, own));
    named("memoryMap", bus.name).with([block.with(registers)])
}

fn register(spec: &Spec, register: Register) -> Element {
    let fields = match register {
        Register::Status => StatusBit::ALL.map(status_bit).to_vec(),
        _ => vec![named("field", "VALUE").with([
            field("bitOffset", 0),
            number("bitWidth", register.bits(spec)),
            access_to(register),
        ])],
    };
    let reset_value = field("value", format!("{:#010x}", register.reset_value()));
    let about = [
        field("description", register.meaning()),
        field("addressOffset", format!("{:#04x}", register.offset())),
        number("size", Register::BITS),
        field("volatile", register.is_volatile()),
        access_to(register),
        spirit("reset").with([reset_value.attribute("spirit:format", "long")]),
    ];
    named("register", register.name()).with(about).with(fields)
}

fn status_bit(bit: StatusBit) -> Element {
    let about = [
        field("description", bit.meaning()),
        field("bitOffset", bit as u32),
        number("bitWidth", 1),
        access(bit.is_sticky()),
    ];
    let clearing = bit.is_sticky().then(|| field("modifiedWriteValue", "oneToClear"));
    named("field", bit.name()).with(about).with(clearing)
}

fn access_to(register: Register) -> Element {
    if register.is_readable() { access(register.is_writable()) } else { field("access", "write-only") }
}

fn access(is_writable: bool) -> Element {
    field("access", if is_writable { "read-write" } else { "read-only" })
}
