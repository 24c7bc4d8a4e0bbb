//! `hdl-gen synth`: synthesis, place and route, and the self-test's bitstream.

mod summary;
pub(super) mod tools;
mod verdict;

use std::{fs, path::PathBuf};

use hdl_gen_constraints::{BOARDS, Board, Flow, FlowError, SelfTest, caveats};
use hdl_gen_fabric::{DEVICES, Device, Family};
use hdl_gen_spec::{Core, Top, TopKind};

use self::{
    summary::Summary,
    tools::{YosysChoice, chosen_device, family_parser, named},
    verdict::Verdict,
};
use super::{Console, Failure, Outcome, open_core};

const EXAMPLES: &str = "\
Examples:
  hdl-gen synth out/dfrht_n8_w16 --target xilinx
  hdl-gen synth out/dfrht_n8_w16 --target ecp5 --route --freq 150
  hdl-gen synth out/small --board icebreaker";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The core's folder
    dir: PathBuf,

    /// The FPGA family [default: that of the core's own --device, or else ice40]
    #[arg(long, value_name = "FAMILY", value_parser = family_parser())]
    target: Option<Family>,

    /// The chip [default: the core's own --device, or else ice40-hx8k, ecp5-85k, xilinx-xc7 or gowin-gw2a18]
    #[arg(long, value_parser = named(DEVICES, |device| device.name))]
    device: Option<&'static Device>,

    /// Also place and route, and report the clock reached
    #[arg(long)]
    route: bool,

    /// The clock that --route must reach [default: the core's own --freq]
    #[arg(long, value_name = "MHZ", requires = "route", conflicts_with = "board", value_parser = megahertz)]
    freq: Option<f64>,

    /// Build the bitstream of a self-test for this board
    #[arg(long, value_parser = named(BOARDS, |board| board.name), conflicts_with_all = ["device", "axis", "soc"])]
    board: Option<&'static Board>,

    /// Take the AXI4-Stream top instead of the plain one
    #[arg(long)]
    axis: bool,

    /// Take the top for a processor instead of the plain one
    #[arg(long, conflicts_with = "axis")]
    soc: bool,

    /// The seed of the placer
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(..1 << 31))]
    seed: u32,

    #[command(flatten)]
    yosys: YosysChoice,

    /// Where each run gets a folder for its logs and results [default: DIR/build]
    #[arg(short = 'o', long, visible_alias = "out", value_name = "FOLDER")]
    work: Option<PathBuf>,
}

fn megahertz(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|mhz| (0.1..=2000.0).contains(mhz))
        .ok_or("give a number of MHz from 0.1 to 2000")
}

impl Args {
    fn device(&self, core: &Core) -> Outcome<&'static Device> {
        let chosen = chosen_device(self.board.map(|board| board.device).or(self.device), self.target)?;
        // A family alone leaves the choice within it to the core.
        let names_a_chip = self.board.is_some() || self.device.is_some();
        let own = core
            .description
            .chip()
            .filter(|own| !names_a_chip && self.target.is_none_or(|family| family == own.family));
        Ok(own.or(chosen).unwrap_or(Family::Ice40.default_device()))
    }

    fn top<'a>(&self, core: &'a Core) -> Outcome<Top<'a>> {
        let kind = self.top_kind();
        core.top(kind).ok_or_else(|| {
            let (title, flag) = (kind.title(), kind.tag().unwrap_or_default());
            Failure::input(format!("this core has no {title} top; generate it again with --{flag}"))
        })
    }

    fn top_kind(&self) -> TopKind {
        match (self.axis, self.soc) {
            (true, _) => TopKind::Axis,
            (_, true) => TopKind::Soc,
            _ => TopKind::Plain,
        }
    }

    /// Runs of different kinds keep their logs apart.
    fn work_folder(&self, device: &Device) -> PathBuf {
        let name = match self.board {
            Some(board) => board.name.to_owned(),
            None => {
                let words = [Some(device.name), self.top_kind().tag(), self.route.then_some("route")];
                Vec::from_iter(words.into_iter().flatten()).join("-")
            }
        };
        self.work.clone().unwrap_or_else(|| self.dir.join("build")).join(name)
    }

    /// The Verilog as it is on disk, with any edits.
    fn sources(&self, core: &Core) -> Outcome<Vec<(String, String)>> {
        let read = |name: &String| {
            let path = self.dir.join(name);
            let text =
                fs::read(&path).map_err(|e| Failure::io(format!("cannot read {}", path.display()), &e))?;
            Ok((name.clone(), String::from_utf8_lossy(&text).into_owned()))
        };
        core.description.sources.iter().map(read).collect()
    }
}

pub fn run(args: &Args, console: &Console) -> Outcome {
    let core = open_core(&args.dir)?;
    let device = args.device(&core)?;
    let top = args.top(&core)?;
    let work = args.work_folder(device);
    let spinner = console.spinner("preparing");
    let flow = Flow {
        sources: &args.sources(&core)?,
        yosys: &args.yosys.find()?,
        seed: args.seed,
        work: &work,
        progress: &|step| spinner.set_message(step.to_owned()),
    };
    let report = match args.board {
        Some(board) => flow.bitstream(&SelfTest::new(&core, board), board),
        None if args.route => flow.route(&top, device, args.freq.unwrap_or(core.description.freq)),
        None => flow.synthesise(&top, device),
    };
    spinner.finish_and_clear();
    let report = report.map_err(|error| match error {
        FlowError::File { path, cause } => {
            Failure::io(format!("cannot use {} (--work chooses another folder)", path.display()), &cause)
        }
        _ => error.into(),
    })?;

    let verdict = Verdict::new(&top, &args.dir, device, args.board.is_some(), &report);
    let summary = Summary::new(&core, &top, device, args.board, &report, verdict.fits(), &work);
    console.report(&summary, &summary)?;
    caveats(&core.description, device, &report).iter().for_each(|caveat| console.warn(caveat));
    verdict.tell(console)
}
