//! Results on standard output, messages and progress on standard error.
//!
//! Commands print through here, since `println!` panics on a closed pipe or a full disk.

use std::{
    fmt::Display,
    io::{self, Write},
    time::Duration,
};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;

use super::{Failure, Outcome};

/// The user's terminal, pipes or files.
pub struct Console {
    /// Whether summaries are JSON.
    pub json: bool,
}

impl Console {
    /// Prints a command's summary: `data` with `--json`, and `text` without.
    pub fn report(&self, data: &impl Serialize, text: impl Display) -> Outcome {
        if self.json {
            self.print(serde_json::to_string_pretty(data).map_err(Failure::check)?)
        } else {
            self.print(text.to_string().trim_end())
        }
    }

    /// Prints a result and a newline. A reader that has left is no failure, so the exit code still tells the verdict.
    pub fn print(&self, text: impl Display) -> Outcome {
        let mut out = io::stdout().lock();
        match writeln!(out, "{text}").and_then(|()| out.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Failure::io("cannot write to standard output", &error))
            }
            _ => Ok(()),
        }
    }

    /// Prints a message. If that fails there is nowhere left to say so.
    pub fn note(&self, text: impl Display) {
        let _ = writeln!(io::stderr().lock(), "{text}");
    }

    /// Prints a warning.
    pub fn warn(&self, text: impl Display) {
        self.note(format_args!("warning: {text}"));
    }

    /// A bar of `steps` steps. It shows only on a terminal, and goes when it is dropped.
    pub fn progress(&self, label: impl Display, steps: u64) -> ProgressBar {
        styled(ProgressBar::new(steps), "{msg} [{bar:30}] {percent}%, {eta} left", label)
    }

    /// Like [`Self::progress`], for work of unknown length.
    pub fn spinner(&self, label: impl Display) -> ProgressBar {
        let spinner = styled(ProgressBar::new_spinner(), "{spinner} {msg} ({elapsed})", label);
        if !spinner.is_hidden() {
            spinner.enable_steady_tick(Duration::from_millis(120));
        }
        spinner
    }
}

fn styled(bar: ProgressBar, template: &str, label: impl Display) -> ProgressBar {
    let style = ProgressStyle::with_template(template).expect("the template is well formed");
    bar.with_style(style.progress_chars("=> ").tick_chars("|/-\\ "))
        .with_message(label.to_string())
        .with_finish(ProgressFinish::AndClear)
}

/// A path as one word of a command that the user may paste into a shell.
pub fn shell_word(path: &str) -> String {
    let path = if path.starts_with('-') { format!("./{path}") } else { path.to_owned() };
    let is_plain = path.chars().all(|letter| letter.is_alphanumeric() || "_-+./".contains(letter));
    if is_plain { path } else { format!("'{}'", path.replace('\'', r"'\''")) }
}

/// What to add to a worst error that has passed although it is over the bound, as only that of a very wide output can.
pub fn excess_remark(worst: f64, bound: f64) -> &'static str {
    const UNSEEN: f64 = 1e-4;
    if worst > bound + UNSEEN {
        "; the excess is the golden model's own rounding, which verify --prove does not have"
    } else {
        ""
    }
}
