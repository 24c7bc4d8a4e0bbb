//! Why there is no proof.

/// Why no bound could be derived.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Refusal {
    /// The frame is too long to try.
    #[error(
        "a proof follows every word of a frame, and takes at most {most} samples, not {samples}; prove a core \
         with the same options and a smaller --n or --rows"
    )]
    TooManySamples {
        /// Samples in the core's frame.
        samples: usize,
        /// The limit.
        most: usize,
    },
    /// The frame's graph outgrew its memory, or the checks of its words their time.
    #[error(
        "the proof needs more than {most} operations; prove a core with the same options and a smaller --n or \
         --rows"
    )]
    TooManyOperations {
        /// The limit.
        most: usize,
    },
    /// A handshake is not concrete.
    #[error("{port} depends on the data, or on state that a reset does not clear; generate the core again")]
    Control {
        /// The output port.
        port: &'static str,
    },
    /// Output beats are missing.
    #[error("the frame has not come out after {cycles} cycles; generate the core again")]
    Incomplete {
        /// How long it was waited for.
        cycles: usize,
    },
    /// An output cannot be followed.
    #[error(
        "an output depends on {net}, which is undefined, or neither a linear function of the frame nor its \
         saturation; generate the core again"
    )]
    NotLinear {
        /// The net where the trail ends.
        net: String,
    },
    /// A word that is sign-extended may not fit.
    #[error("{net} may wrap: it is read as {width} bits, and may need {needed}; generate the core again")]
    Wrap {
        /// The net that is read.
        net: String,
        /// The bits that are read.
        width: u32,
        /// The bits that its derived range takes.
        needed: u32,
    },
}

impl Refusal {
    /// Whether the core is only too large to try, and nothing was found wrong with it.
    pub fn is_too_large(&self) -> bool {
        matches!(self, Self::TooManySamples { .. } | Self::TooManyOperations { .. })
    }
}
