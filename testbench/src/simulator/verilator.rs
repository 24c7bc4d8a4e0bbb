//! The harness for Verilator.
//!
//! The C++ compiler is called directly, since Verilator's makefiles refuse a folder with a space in its path.

use std::{
    env, fs,
    hash::{DefaultHasher, Hash, Hasher},
    io,
    path::{Path, PathBuf},
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

use super::{Bench, Executable};
use crate::{
    Failure,
    recording::{PortHistory, Run},
    tool::{Program, Tool, VERILATOR},
};

pub(super) const COMPILER: Tool = Tool::new(
    &["c++", "g++", "clang++"],
    "`sudo apt install g++` or `xcode-select --install`; Verilator needs a C++ compiler",
);

/// Optimising a cell takes about as long as running it unoptimised for this many cycles.
const OPTIMISE_FROM_CYCLES: usize = 100_000;
/// C++ text for one compiler run: enough to outweigh Verilator's headers, and little enough to spare memory.
const UNIT_BYTES: u64 = 3 << 20;

pub(super) fn build(
    bench: &Bench,
    run: &Run,
    scopes: Option<&[&str]>,
    watch: &mut dyn FnMut(),
) -> Result<Executable, Failure> {
    let (directory, model) = (bench.directory(), bench.directory().join("model"));
    if model.exists() {
        fs::remove_dir_all(&model).map_err(Failure::at(&model))?;
    }
    let verilator = VERILATOR.find()?;
    let mut options = format!(
        "--cc --Mdir model --prefix Vdut --top-module {} --default-language 1364-2005 -Wno-fatal -Wno-lint \
         -Wno-style --x-assign unique --x-initial unique --output-split 20000 --output-split-cfuncs 500",
        run.top
    );
    if let Some(scopes) = scopes {
        // Older releases count a level above the top, but always trace the top itself.
        let depth = if scopes.is_empty() { 1 } else { scopes.len() + 2 };
        options += &format!(" --trace --trace-depth {depth} --trace-max-width 1000000");
    }
    let arguments = options.split(' ').chain(bench.sources());
    verilator.run_watched(directory, arguments, "verilator.log", watch)?;

    let ports = [port_list("INPUTS", &run.inputs), port_list("OUTPUTS", &run.outputs)].concat();
    bench.write("model/ports.h", format!("#define CLOCK {}\n{ports}", run.clock))?;
    bench.write("model/main.cpp", include_str!("main.cpp"))?;
    let compiler = Compiler::new(bench, &verilator, scopes.is_some())?;
    let mut objects = vec![compiler.library(&["verilated", "verilated_threads"], watch)?];
    if scopes.is_some() {
        objects.push(compiler.library(&["verilated_vcd_c"], watch)?);
    }
    let level = if run.cycles() < OPTIMISE_FROM_CYCLES { "-O0" } else { "-O1" };
    objects.extend(compiler.compile_all(&units(&model).map_err(Failure::at(&model))?, level, watch)?);
    let arguments = objects.into_iter().chain(["-pthread", "-o", "harness"].map(PathBuf::from));
    compiler.program.run_watched(directory, arguments, "link.log", watch)?;
    let program = Program { name: "the Verilated model", path: directory.join("harness") };
    Ok(Executable { program, arguments: Vec::new() })
}

fn port_list(name: &str, recording: &PortHistory) -> String {
    let ports = recording
        .layout
        .fields()
        .iter()
        .map(|port| format!(" X({}, {}, {})", port.name, port.lanes.len(), port.lane_width));
    format!("#define {name}(X){}\n", ports.collect::<String>())
}

/// The model's C++ files, gathered into a few translation units.
fn units(model: &Path) -> io::Result<Vec<String>> {
    let (mut units, mut room) = (Vec::new(), 0);
    for entry in fs::read_dir(model)? {
        let entry = entry?;
        if entry.path().extension().is_some_and(|extension| extension == "cpp") {
            if room == 0 {
                units.push(String::new());
                room = UNIT_BYTES;
            }
            room = room.saturating_sub(entry.metadata()?.len());
            let last = units.len() - 1;
            units[last] += &format!("#include \"model/{}\"\n", entry.file_name().display());
        }
    }
    Ok(units)
}

struct Compiler<'a> {
    bench: &'a Bench,
    program: Program,
    include: PathBuf,
    traced: bool,
    /// The versions of Verilator and of the compiler.
    versions: String,
}

impl<'a> Compiler<'a> {
    fn new(bench: &'a Bench, verilator: &Program, traced: bool) -> Result<Self, Failure> {
        let program = COMPILER.find()?;
        let ask =
            |program: &Program, question: &[&str]| program.run(bench.directory(), question, "query.log");
        // Perl's warnings about the locale come before the answer.
        let root = ask(verilator, &["--getenv", "VERILATOR_ROOT"])?;
        let include = Path::new(root.lines().last().unwrap_or_default()).join("include");
        let versions = ask(verilator, &["--version"])? + &ask(&program, &["--version"])?;
        Ok(Self { bench, program, include, traced, versions })
    }

    fn compile(
        &self,
        name: &str,
        text: &str,
        level: &str,
        watch: &mut dyn FnMut(),
    ) -> Result<PathBuf, Failure> {
        let (source, traced) = (format!("{name}.cpp"), format!("-DVM_TRACE={}", u8::from(self.traced)));
        self.bench.write(&source, text)?;
        let options = ["-std=gnu++17", "-w", "-pthread", level, &traced, "-c", &source].map(PathBuf::from);
        let includes = ["-I".into(), self.include.clone(), "-I".into(), self.include.join("vltstd")];
        let arguments = options.into_iter().chain(includes);
        self.program.run_watched(self.bench.directory(), arguments, &format!("{name}.log"), watch)?;
        Ok(self.bench.directory().join(format!("{name}.o")))
    }

    fn compile_all(
        &self,
        units: &[String],
        level: &str,
        watch: &mut dyn FnMut(),
    ) -> Result<Vec<PathBuf>, Failure> {
        let next = AtomicUsize::new(0);
        let work = |watch: &mut dyn FnMut()| -> Result<Vec<PathBuf>, Failure> {
            let taken = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < units.len());
            let compile = |index: usize| self.compile(&format!("unit{index}"), &units[index], level, watch);
            std::iter::from_fn(taken).map(compile).collect()
        };
        let threads = thread::available_parallelism().map_or(1, usize::from).min(units.len());
        thread::scope(|scope| {
            let others: Vec<_> = (1..threads).map(|_| scope.spawn(|| work(&mut || {}))).collect();
            let mut objects = work(watch)?;
            for other in others {
                objects.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?);
            }
            Ok(objects)
        })
    }

    /// Part of Verilator's run-time library. It takes longer to compile than most cores, so it is cached.
    fn library(&self, parts: &[&str], watch: &mut dyn FnMut()) -> Result<PathBuf, Failure> {
        let mut key = DefaultHasher::new();
        (&self.versions, &self.include, env::consts::ARCH, env!("CARGO_PKG_VERSION")).hash(&mut key);
        let cached = cache().map(|cache| cache.join(format!("{}-{:016x}.o", parts[0], key.finish())));
        if let Some(cached) = cached.as_ref().filter(|cached| cached.is_file()) {
            return Ok(cached.clone());
        }
        let text: String = parts.iter().map(|part| format!("#include <{part}.cpp>\n")).collect();
        let object = self.compile(parts[0], &text, "-O0", watch)?;
        // Without a cache that can be written, the next run is only slower.
        cached.map(|cached| store(&object, &cached));
        Ok(object)
    }
}

fn cache() -> Option<PathBuf> {
    let configured = env::var_os("XDG_CACHE_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    Some(configured.or_else(|| Some(env::home_dir()?.join(".cache")))?.join("hdl-gen"))
}

/// Copies under another name first, so that no other run sees half a file.
fn store(object: &Path, cached: &Path) -> Option<()> {
    let cache = cached.parent()?;
    fs::create_dir_all(cache).ok()?;
    let copy = tempfile::NamedTempFile::new_in(cache).ok()?;
    fs::copy(object, &copy).ok()?;
    copy.persist(cached).ok().map(drop)
}
