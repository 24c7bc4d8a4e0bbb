//! The three matrices of the eigendecomposition, by which drawings tint their steps.

use maud::{Markup, html};

use crate::datasheet::svg::{PALE_BLUE, PALE_ORANGE, PAPER};

/// Which of the three matrices a step belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Analysis,
    Eigenvalues,
    Synthesis,
}

impl Phase {
    pub const ALL: [Self; 3] = [Self::Analysis, Self::Eigenvalues, Self::Synthesis];

    /// Nothing for control, and for the steps of a closed form.
    pub fn of(step: &str) -> Option<Self> {
        match step.split('_').next()? {
            "vt" => Some(Self::Analysis),
            "lambda" => Some(Self::Eigenvalues),
            "v" => Some(Self::Synthesis),
            _ => None,
        }
    }

    pub fn tint(self) -> &'static str {
        match self {
            Self::Analysis => PAPER,
            Self::Eigenvalues => PALE_ORANGE,
            Self::Synthesis => PALE_BLUE,
        }
    }

    pub fn symbol(self) -> Markup {
        let raised = |text| html! { tspan dy="-6" font-size="11" { (text) } };
        match self {
            Self::Analysis => html! { "V" (raised("T")) },
            Self::Eigenvalues => html! { "Λ" (raised("a")) },
            Self::Synthesis => html! { "V" },
        }
    }
}
