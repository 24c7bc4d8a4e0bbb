//! The part of the driver that writes a table of eigenvalues.

use crate::{Register, Spec, template::filled};

/// The series of a sine and a cosine need the factorials up to this one for 64 bits.
const LAST_FACTORIAL: u32 = 20;
/// The most fraction bits at which the sum of two squares fits 64 bits.
const CHECKED_BITS: u32 = 30;

/// Its text, in which the top's name is still to be filled in; none for a core that loads no table.
pub fn functions(spec: &Spec) -> String {
    let Some(bits) = spec.eigen_bits else { return String::new() };
    let is_wide = bits > Register::BITS;
    let conditions = [(is_wide, "wide"), (spec.rows > 1, "rows")];
    let conditions = Vec::from_iter(conditions.into_iter().filter_map(|(holds, word)| holds.then_some(word)));
    let values = [
        ("@EIGEN_ENTRIES@", spec.table_entries().to_string()),
        ("@EIGEN_BITS@", bits.to_string()),
        ("@EIGEN_WORD@", if is_wide { "int64_t" } else { "int32_t" }.into()),
        ("@EXCESS_BITS@", (bits - 2).saturating_sub(CHECKED_BITS).to_string()),
        ("@INVERSE_FACTORIALS@\n", inverse_factorials()),
    ];
    filled(include_str!("table.h.in"), &conditions, &values)
}

fn inverse_factorials() -> String {
    let term =
        |n| format!("UINT64_C(0x{:016X}),", (1_u128 << u64::BITS) / (1..=u128::from(n)).product::<u128>());
    let terms = Vec::from_iter((2..=LAST_FACTORIAL).map(term));
    terms.chunks(3).map(|row| format!("        {}\n", row.join(" "))).collect()
}
