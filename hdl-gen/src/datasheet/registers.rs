//! The registers of the top for a processor.

use hdl_gen_spec::{Description, Register, StatusBit, TopKind};
use maud::{Markup, html};

/// Nothing for a core without that top.
pub fn section(core: &Description) -> Option<Markup> {
    let top = core.top_name(TopKind::Soc)?;
    let access = |register: Register| match (register.is_readable(), register.is_writable()) {
        (true, true) => "read, write",
        (true, false) => "read",
        (false, _) => "write; reads 0",
    };
    Some(html! {
        p {
            code { (top) } " has these registers of " (Register::BITS) " bits on AXI4-Lite. Bits and offsets that are "
            "not listed read 0 and ignore writes."
        }
        div.wide { table {
            thead { tr {
                th { "Offset" } th { "Register" } th { "Bits" } th { "Access" } th { "After reset" } th { "Meaning" }
            } }
            @for register in core.registers() {
                tr {
                    td { code { (format!("0x{:02X}", register.offset())) } }
                    td { code { (register.name()) } }
                    td { (register.bits(core) - 1) ":0" }
                    td { (access(register)) }
                    td { code { (format!("0x{:08X}", register.reset_value())) } }
                    td { (register.meaning()) }
                }
            }
        } }
        h3 { "The bits of " code { (Register::Status.name()) } }
        div.wide { table {
            thead { tr { th { "Bit" } th { "Name" } th { "Meaning" } } }
            @for bit in StatusBit::ALL {
                tr { td { (bit as u32) } td { code { (bit.name()) } } td { (bit.meaning()) } }
            }
        } }
    })
}
