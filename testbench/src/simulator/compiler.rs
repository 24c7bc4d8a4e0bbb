//! Compiling the C++ that Verilator writes.
//!
//! The compiler is called directly, since Verilator's makefiles refuse a folder with a space in its path.

use std::{
    env,
    ffi::OsString,
    path::{Path, PathBuf},
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

use super::{Bench, cache::Cache};
use crate::{
    Failure,
    tool::{Program, Tool},
};

pub(super) const COMPILER: Tool = Tool::new(
    &["c++", "g++", "clang++"],
    "`sudo apt install g++` or `xcode-select --install`; Verilator needs a C++ compiler",
);

/// GCC takes this file in the place of `verilated.h`, and passes over it if it does not suit.
const PRECOMPILED_HEADER: &str = "verilated.h.gch";
/// GCC then looks for the header's text in the same folder, whenever it is included again. This leads to the real one.
const FORWARDING_HEADER: &str = "verilated.h";

pub(super) struct Compiler<'a> {
    bench: &'a Bench,
    program: Program,
    is_gcc: bool,
    /// The folder of Verilator's headers and run-time library.
    include: PathBuf,
    /// Without a cache that can be written, each build is only slower.
    cache: Option<Cache>,
}

impl<'a> Compiler<'a> {
    pub fn new(bench: &'a Bench, verilator: &Program) -> Result<Self, Failure> {
        let program = COMPILER.find()?;
        let ask =
            |program: &Program, question: &[&str]| program.run(bench.directory(), question, "query.log");
        // Perl's warnings about the locale come before the answer.
        let root = ask(verilator, &["--getenv", "VERILATOR_ROOT"])?;
        let include = Path::new(root.lines().last().unwrap_or_default()).join("include");
        let version = ask(&program, &["--version"])?;
        let versions = [&ask(verilator, &["--version"])?, &version, env!("CARGO_PKG_VERSION")];
        let cache = Cache::open((versions, &include, env::consts::ARCH));
        Ok(Self { bench, program, is_gcc: version.contains("Free Software Foundation"), include, cache })
    }

    /// Compiles `text` into the file `output`, with `options` before the usual ones.
    fn compile(
        &self,
        text: &str,
        options: &[OsString],
        output: &str,
        watch: &mut dyn FnMut(),
    ) -> Result<PathBuf, Failure> {
        let source = format!("{output}.cpp");
        self.bench.write(&source, text)?;
        let usual = ["-std=gnu++17", "-w", "-pthread", "-c", &source, "-o", output].map(OsString::from);
        let includes = [search(&self.include), search(&self.include.join("vltstd"))].concat();
        let arguments = [options, &usual, &includes].concat();
        self.program.run_watched(self.bench.directory(), arguments, &format!("{output}.log"), watch)?;
        Ok(self.bench.directory().join(output))
    }

    /// Compiles the model's translation units, on all processors, and gives their objects.
    pub fn compile_all(
        &self,
        units: &[String],
        optimise: bool,
        watch: &mut dyn FnMut(),
    ) -> Result<Vec<PathBuf>, Failure> {
        let options = if optimise { vec!["-O1".into()] } else { self.precompile_header(watch) };
        let next = AtomicUsize::new(0);
        let work = |watch: &mut dyn FnMut()| -> Result<Vec<PathBuf>, Failure> {
            let taken = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < units.len());
            let compile =
                |index: usize| self.compile(&units[index], &options, &format!("unit{index}.o"), watch);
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

    /// The options with which an unoptimised unit finds Verilator's header precompiled, or none. Reading that
    /// header is most of the work for a small core.
    fn precompile_header(&self, watch: &mut dyn FnMut()) -> Vec<OsString> {
        let Some(cache) = self.cache.as_ref().filter(|_| self.is_gcc) else { return Vec::new() };
        cache.store(FORWARDING_HEADER, "#include_next <verilated.h>\n".as_bytes());
        if cache.find(FORWARDING_HEADER).is_none() {
            return Vec::new();
        }
        if cache.find(PRECOMPILED_HEADER).is_none() {
            let options = ["-x", "c++-header"].map(OsString::from);
            if let Ok(header) = self.compile("#include <verilated.h>\n", &options, "header.gch", watch) {
                cache.copy(&header, PRECOMPILED_HEADER);
            }
        }
        search(cache.folder()).into()
    }

    /// Part of Verilator's run-time library. It takes longer to compile than most cores, so it is cached.
    pub fn library(&self, parts: &[&str], watch: &mut dyn FnMut()) -> Result<PathBuf, Failure> {
        let name = format!("{}.o", parts[0]);
        if let Some(cached) = self.cache.as_ref().and_then(|cache| cache.find(&name)) {
            return Ok(cached);
        }
        let text: String = parts.iter().map(|part| format!("#include <{part}.cpp>\n")).collect();
        let object = self.compile(&text, &[], &name, watch)?;
        if let Some(cache) = &self.cache {
            cache.copy(&object, &name);
        }
        Ok(object)
    }

    pub fn link(&self, objects: Vec<PathBuf>, output: &str, watch: &mut dyn FnMut()) -> Result<(), Failure> {
        let arguments = objects.into_iter().chain(["-pthread", "-o", output].map(PathBuf::from));
        self.program.run_watched(self.bench.directory(), arguments, "link.log", watch)?;
        Ok(())
    }
}

/// The option that has the compiler look for headers in `folder`.
fn search(folder: &Path) -> [OsString; 2] {
    ["-I".into(), folder.into()]
}
