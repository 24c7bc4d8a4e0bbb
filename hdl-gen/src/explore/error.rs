//! Why an exploration stopped.

use hdl_gen_constraints::FlowError;
use hdl_gen_spec::OptionError;
use hdl_gen_testbench::tool::ToolError;

#[derive(Debug, thiserror::Error)]
pub enum ExploreError {
    #[error(transparent)]
    Options(#[from] OptionError),
    /// Yosys does not start.
    #[error(transparent)]
    Tool(#[from] ToolError),
    /// A synthesis failed, or its folder cannot be written.
    #[error(transparent)]
    Flow(#[from] FlowError),
}
