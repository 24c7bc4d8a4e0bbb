//! The fabric that options imply.

use hdl_gen_fabric::{Fabric, Family};

use crate::{Spec, Tuning};

impl Spec {
    /// The logic that the core is made for.
    pub fn fabric(&self) -> Fabric {
        Fabric::GENERIC
    }
}

/// The `--tune` that suits a family's adders.
pub fn suited_tuning(family: Family) -> Tuning {
    if family == Family::Ice40 { Tuning::Ice40 } else { Tuning::Generic }
}
