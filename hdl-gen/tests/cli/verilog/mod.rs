//! Generated cores in the Verilog tools.

mod audit;
mod axis;
mod chips;
mod faults;
mod kinds;
mod options;
mod packets;
mod parallel;
mod promises;
mod proofs;
mod streaming;
mod tables;
mod tools;

use std::{fs, path::PathBuf};

use hdl_gen_spec::{Core, folder};
use hdl_gen_testbench::{Regression, Simulator, Summary, TestPlan};
use serde_json::Value;

use crate::support::{Ran, Scratch, root};

/// A core in the folder `core` of a scratch folder.
struct Generated {
    scratch: Scratch,
    core: Core,
}

impl Generated {
    #[track_caller]
    fn new(options: &str) -> Self {
        let scratch = Scratch::new();
        scratch.run(&format!("{options} --out core")).succeeds();
        Self { core: folder::read(&scratch.path("core")).unwrap(), scratch }
    }

    fn verify(&self, options: &str) -> Ran {
        self.scratch.run(&format!("verify core {options}"))
    }

    /// Requires a pass, with frames that show some error within the bound, and gives the summary.
    #[track_caller]
    fn passes(&self, options: &str) -> Value {
        let summary = self.verify(&format!("--json {options}")).succeeds().json();
        assert_eq!(summary["passed"], true);
        assert!(summary["frames"].as_u64().unwrap() >= 10, "{summary}");
        assert!(summary["worst"].as_f64().unwrap() < self.core.description.max_error, "{summary}");
        summary
    }

    /// Carries out `plan` in Icarus, with X on idle data.
    #[track_caller]
    fn follows(&self, plan: &TestPlan) -> Summary {
        let (folder, scratch) = (self.scratch.path("core"), self.scratch.path("build"));
        fs::create_dir_all(&scratch).unwrap();
        let regression = Regression::new(&self.core, &folder, &scratch, Simulator::Icarus);
        regression.run_plans(plan, None, &mut |_, _| {}).unwrap_or_else(|failure| panic!("{failure}")).plain
    }

    /// The file of the module `<name><suffix>`.
    fn source(&self, suffix: &str) -> PathBuf {
        self.scratch.path(&format!("core/rtl/{}{suffix}.v", self.core.description.name))
    }

    /// Rewrites the first line of code in a module that `change` has a new text for.
    #[track_caller]
    fn edit(&self, suffix: &str, change: impl Fn(&str) -> Option<String>) {
        let text = fs::read_to_string(self.source(suffix)).unwrap();
        let mut code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
        let (old, new) = code.find_map(|line| Some((line, change(line)?))).expect("a line to edit");
        fs::write(self.source(suffix), text.replacen(old, &new, 1)).unwrap();
    }

    /// The first stage that adds two words.
    #[track_caller]
    fn stage_with_a_sum(&self) -> String {
        let has_sum = |stage: &&String| {
            let text = fs::read_to_string(self.source(&format!("_{stage}"))).unwrap_or_default();
            text.lines().any(is_sum)
        };
        self.core.netlist.stages.iter().map(|stage| &stage.name).find(has_sum).expect("a sum").clone()
    }

    /// Turns that stage's first addition into a subtraction, and names the stage.
    #[track_caller]
    fn break_an_adder(&self) -> String {
        let stage = self.stage_with_a_sum();
        self.edit(&format!("_{stage}"), |line| is_sum(line).then(|| line.replacen(" + ", " - ", 1)));
        stage
    }

    /// Requires that slang has nothing to say of a file that goes with the core.
    #[track_caller]
    fn is_clean_in_slang(&self, path: &str) {
        let slang = root().join("testbench/src/slang.py");
        self.scratch.shell(&format!("python3 '{}' -Werror core/rtl/*.v {path}", slang.display())).succeeds();
    }

    /// Runs the folder's own testbench by the command in its first comment.
    fn run_testbench(&self) -> Ran {
        let text = self.scratch.read(&format!("core/tb/{}_tb.v", self.core.description.name));
        let command = text.lines().find(|line| line.contains("iverilog")).unwrap().trim_start_matches('/');
        self.scratch.shell(&format!("cd core\n{command}"))
    }
}

/// Whether a line adds two nets. One that adds a literal may only count, or round.
fn is_sum(line: &str) -> bool {
    let code = line.split("//").next().unwrap();
    code.split_once(" + ")
        .is_some_and(|(_, addend)| !addend.starts_with(|first: char| first.is_ascii_digit()))
}
