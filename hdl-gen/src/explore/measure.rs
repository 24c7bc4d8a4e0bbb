//! Yosys's figures for the shortlist. Each is kept as it arrives, so an interrupted run resumes.

use std::{fs, io, path::Path};

use hdl_gen_constraints::{Flow, FlowError};
use hdl_gen_fabric::Area;
use hdl_gen_generator as generator;
use hdl_gen_spec::verilog;
use hdl_gen_testbench::tool::Program;
use serde::{Deserialize, Serialize};

use super::{error::ExploreError, plan::PlannedCore};

const RECORD: &str = "measured.json";

/// A result, with what it depends on.
#[derive(Serialize, Deserialize)]
struct Record {
    tools: String,
    verilog_crc: u32,
    area: Area,
}

/// What Yosys made of the core of this name.
pub struct Measurement {
    pub name: String,
    pub area: Area,
    pub is_from_earlier_run: bool,
}

/// A Yosys and the folder for its runs.
pub struct AreaMeter<'a> {
    yosys: Program,
    /// The releases of hdl-gen, whose script it is, and of Yosys.
    tools: String,
    folder: &'a Path,
}

impl<'a> AreaMeter<'a> {
    pub fn new(yosys: Program, folder: &'a Path) -> Result<Self, ExploreError> {
        fs::create_dir_all(folder).map_err(at(folder))?;
        let version = yosys.run(folder, ["-V"], "version.log")?;
        // The WebAssembly build prints a notice before this at its first call.
        let release = version.lines().last().unwrap_or_default();
        Ok(Self { tools: format!("hdl-gen {}, {release}", env!("CARGO_PKG_VERSION")), yosys, folder })
    }

    pub(super) fn measure(
        &self,
        candidate: &PlannedCore,
        progress: &dyn Fn(&str),
    ) -> Result<Measurement, ExploreError> {
        let core = generator::generate(&candidate.options)?;
        let name = core.description.name.clone();
        let sources = verilog::sources(&core);
        let mut crc = crc32fast::Hasher::new();
        sources.iter().for_each(|(_, text)| crc.update(text.as_bytes()));
        let verilog_crc = crc.finalize();

        let work = self.folder.join(candidate.device.name).join(&name);
        let path = work.join(RECORD);
        // A record that an interrupt cut short does not parse, and so counts as none.
        let earlier = fs::read(&path).ok().and_then(|json| serde_json::from_slice::<Record>(&json).ok());
        if let Some(Record { area, .. }) =
            earlier.filter(|old| old.tools == self.tools && old.verilog_crc == verilog_crc)
        {
            return Ok(Measurement { name, area, is_from_earlier_run: true });
        }

        let flow = Flow { sources: &sources, yosys: &self.yosys, seed: 1, work: &work, progress };
        let area = flow.synthesise(&core.plain_top(), candidate.device)?.synthesis.area;
        let record = Record { tools: self.tools.clone(), verilog_crc, area };
        let json = serde_json::to_vec_pretty(&record).map_err(io::Error::from);
        json.and_then(|json| fs::write(&path, json)).map_err(at(&path))?;
        Ok(Measurement { name, area, is_from_earlier_run: false })
    }
}

fn at(path: &Path) -> impl Fn(io::Error) -> FlowError {
    move |cause| FlowError::File { path: path.to_owned(), cause }
}
