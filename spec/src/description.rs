//! What a core is: the contents of `core.json`, and the netlists that go with it.

use std::{collections::BTreeMap, ops::Deref};

use hdl_gen_fabric::Estimate;
use hdl_gen_netlist::{Netlist, Resources};
use serde::{Deserialize, Serialize};

use crate::{Factorization, Spec, TopKind, Wrapper};

/// The version of the folder layout that this release writes.
pub const FORMAT: u32 = 1;

/// The version of hdl-gen. All its crates have the same one.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Real operations for one frame, counted from the formula at a general order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Operations {
    /// By anything but a signed power of two.
    pub multiplications: u64,
    /// Subtractions included.
    pub additions: u64,
}

/// One stage's word lengths and its share of the error bound.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StageBudget {
    /// The stage's name in the netlist.
    pub name: String,
    /// Its widest word.
    pub word_bits: u32,
    /// The most fraction bits that any of its words keeps.
    pub fraction_bits: i32,
    /// LSB of the bound that come from its roundings.
    pub rounding_error: f64,
    /// LSB of the bound that come from its constants.
    pub coefficient_error: f64,
}

/// The contents of `core.json`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Description {
    /// The version of the folder layout.
    pub format: u32,
    /// The [`VERSION`] that generated the core. Older folders lack it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub generator: Option<String>,
    /// The options, with the architecture and the radix that the generator chose.
    #[serde(flatten)]
    pub spec: Spec,
    /// The plain top module.
    pub top: String,
    /// The AXI4-Stream top module, if there is one.
    pub axis_top: Option<String>,
    /// The top module for a processor, if there is one.
    #[serde(default)]
    pub soc_top: Option<String>,
    /// The command that writes this core, without `--out`.
    pub command: String,
    /// The synthesizable files, relative to the folder.
    pub sources: Vec<String>,
    /// The name of the core that this one was generated to undo. Its input words are that core's output words.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub inverse_of: Option<String>,
    /// That core's `shift`: an input LSB here is 2^`inverse_of_shift` of its input LSB. Older folders lack it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub inverse_of_shift: Option<i32>,
    /// The factors that the hardware follows.
    pub factorization: Factorization,
    /// Cycles from a beat in to the same beat out, with gapless input.
    pub latency: usize,
    /// Cycles from one frame's first beat to the next one's, at full load.
    pub interval: usize,
    /// The proven worst error of a real or imaginary output, in LSB.
    pub error_bound: f64,
    /// For a core with `out_overflow`, whether every result is proven to fit the word at its order all the same.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub never_overflows: bool,
    /// Counted from the formula.
    pub operations: Operations,
    /// Counted from the netlist.
    pub resources: Resources,
    /// With `--device`, what its largest top is expected to take and to reach there.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub estimate: Option<Estimate>,
    /// The stages that compute, in order. Their errors add up to the bound.
    pub stages: Vec<StageBudget>,
    /// The CRC-32 of every other file that hdl-gen wrote, by its path in the folder. Filled in on writing.
    pub files: BTreeMap<String, String>,
}

impl Description {
    /// The program that generated the core, with its version if the core says.
    pub fn written_by(&self) -> String {
        self.generator.as_ref().map_or_else(|| "hdl-gen".into(), |version| format!("hdl-gen {version}"))
    }

    /// Whether a result may be too large for the output word.
    pub fn can_overflow(&self) -> bool {
        self.saturates() && !self.never_overflows
    }

    /// The `latency` of a top that is not stalled. One that takes packets has a register before the core.
    pub fn latency_of(&self, kind: TopKind) -> usize {
        self.latency + usize::from(kind != TopKind::Plain && self.has_packets())
    }

    /// Cycles after a frame's last beat in which the core takes none.
    pub fn busy_cycles(&self) -> usize {
        self.interval.saturating_sub(self.beats())
    }
}

impl Deref for Description {
    type Target = Spec;

    fn deref(&self) -> &Spec {
        &self.spec
    }
}

/// An error bound to four places, rounded up so that it stays a bound.
pub fn printed_bound(error_bound: f64) -> String {
    format!("{:.4}", (error_bound * 1e4).ceil() / 1e4)
}

/// A generated core.
#[derive(Clone, Debug, PartialEq)]
pub struct Core {
    /// The contents of `core.json`.
    pub description: Description,
    /// The plain top, with the ports of [`Spec::ports`] in their order.
    pub netlist: Netlist,
    /// The logic of each further top, in the order of [`Description::tops`].
    pub wrappers: Vec<Wrapper>,
}
