//! Why an exploration stopped, or left a core out.

use hdl_gen_constraints::FlowError;
use hdl_gen_generator::GenerateError;
use hdl_gen_spec::Options;
use hdl_gen_testbench::tool::ToolError;

use crate::request::TableFile;

#[derive(Debug, thiserror::Error)]
pub enum ExploreError {
    #[error(transparent)]
    Generate(#[from] GenerateError),
    /// Yosys does not start.
    #[error(transparent)]
    Tool(#[from] ToolError),
    /// A synthesis failed, or its folder cannot be written.
    #[error(transparent)]
    Flow(#[from] FlowError),
}

/// A core that the generator failed to build.
#[derive(Debug, serde::Serialize)]
pub struct Failed {
    pub command: String,
    pub cause: String,
}

impl Failed {
    pub fn new(options: &Options, table_file: &TableFile, error: GenerateError) -> Self {
        let cause = match error {
            GenerateError::Options(refusal) => refusal.to_string(),
            GenerateError::Fault { cause, .. } => {
                format!("{cause}\nThis is a fault in hdl-gen. Please report it.")
            }
        };
        Self { command: table_file.named_in(&hdl_gen_spec::command(options)), cause }
    }
}
