//! What a top tells other tools of its ports, in whichever language it is printed.

/// An attribute of a port, whose value is a string. It changes no logic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PortAttribute {
    /// The port, which may be the clock.
    pub port: &'static str,
    /// An identifier.
    pub name: &'static str,
    /// One line, without quotes or backslashes.
    pub value: String,
}
