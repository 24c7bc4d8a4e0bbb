//! Options that are one of a few words.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

/// Declares an option whose values are spelt alike in flags, names and JSON.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum $name {
            $($(#[$variant_doc])* #[serde(rename = $text)] $variant,)+
        }

        impl $name {
            /// The spelling of every value.
            pub const NAMES: &[&str] = &[$($text),+];
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self { $(Self::$variant => $text,)+ })
            }
        }

        impl FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<Self, String> {
                match text {
                    $($text => Ok(Self::$variant),)+
                    _ => Err(format!("choose one of {}", Self::NAMES.join(", "))),
                }
            }
        }
    };
}

choice! {
    /// The kind of input sample.
    Input {
        /// `in_re` alone.
        Real = "real",
        /// `in_re` and `in_im`.
        Complex = "complex",
    }
}

choice! {
    /// The factorization that is built.
    #[non_exhaustive]
    Algorithm {
        /// Cariow and Majorkowska-Mech's.
        Paper = "paper",
        /// Blocks of index bits that share one column of multipliers.
        Fast = "fast",
    }
}

choice! {
    /// How products are built.
    #[non_exhaustive]
    Multipliers {
        /// Shifts and adders for constants, `*` otherwise.
        Auto = "auto",
        /// No `*`.
        Logic = "logic",
        /// `*` for all.
        Dsp = "dsp",
    }
}

choice! {
    /// The fabric whose adders a core is written for. Every core works on every fabric.
    #[non_exhaustive]
    Tuning {
        /// Subtrahends are stored inverted, since an iCE40 carry chain cannot invert.
        Ice40 = "ice40",
        /// Plain sums and differences, for carry chains that subtract at no cost.
        Generic = "generic",
    }
}

choice! {
    /// The kind of output sample.
    Output {
        /// `out_re` and `out_im`.
        Complex = "complex",
        /// `out_re` alone: the real part.
        Real = "real",
    }
}

choice! {
    /// How the hardware is laid out.
    #[non_exhaustive]
    Architecture {
        /// `Parallel` with a frame in the lanes, and else the smaller of `OnePass` and `TwoPass`. No core has this.
        Auto = "auto",
        /// A frame a clock.
        Parallel = "parallel",
        /// A stream through one chain of constant rotations and butterflies. The order is fixed.
        OnePass = "one-pass",
        /// A stream to the eigenbasis and back, with a table of eigenvalues between.
        TwoPass = "two-pass",
        /// One memory that a small arithmetic unit updates in place. It is busy between frames.
        Compact = "compact",
    }
}

choice! {
    /// Which of its algorithm's factorizations a core has.
    Factorization {
        /// The one that holds at every order.
        General = "general",
        /// That one, with the top index bit fused into the eigenvalues.
        Fused = "fused",
        /// The closed form of an order that is a whole number of halves.
        Closed = "closed",
        /// That one, with its scale before the butterflies.
        Prescaled = "prescaled",
    }
}

choice! {
    /// What decides how much logic lies between two registers.
    #[non_exhaustive]
    Schedule {
        /// The count of adders that `--pipeline` gives.
        Adders = "adders",
        /// The time that each cell takes on the chip, against the clock.
        Clock = "clock",
    }
}

choice! {
    /// What `tlast` means on an AXI4-Stream top.
    #[non_exhaustive]
    AxisFraming {
        /// It marks the end of each frame, and frames are cut by their length.
        Length = "length",
        /// It marks the end of a packet of any length, which comes back as one packet of whole frames.
        Packet = "packet",
    }
}
