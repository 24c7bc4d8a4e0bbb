use std::{collections::BTreeMap, fs, path::Path};

use hdl_gen_spec::{
    Core, VERSION,
    folder::{self, FolderError, Written},
};
use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};

const NETLIST: &str = "\
stage top
input rst 1 rst
input in_valid 1 valid
input in_re 4 x0 x1
output out_valid 1 late
output out_last 1 late
output out_re 5 x0 x1
output out_im 5 x1 x0
at top 0
rst:1 = input
valid:1 = input
x0:4 = input
x1:4 = input
late:1 = reg valid clear rst
";

fn core() -> Core {
    let description = json!({
        "format": 1, "name": "c", "top": "c", "command": "hdl-gen", "sources": ["rtl/c.v"], "n": 2, "bits": 4,
        "out_bits": 5, "lanes": 2, "input": "real", "order": "1/3", "algorithm": "paper", "multipliers": "auto",
        "pipeline": 1, "tune": "ice40", "freq": 100.0, "latency": 1, "interval": 1, "factorization": "general", "max_error": 1.0, "error_bound": 0.9,
        "operations": {"multiplications": 0, "additions": 0}, "stages": [], "files": {},
        "resources": {"adders": 0, "multipliers": 0, "register_bits": 1, "memory_bits": 0},
    });
    Core {
        description: serde_json::from_value(description).unwrap(),
        netlist: NETLIST.parse().unwrap(),
        wrappers: Vec::new(),
    }
}

fn write(path: &Path, files: &[(&str, &str)]) -> Result<Written, FolderError> {
    folder::write(path, &core(), files.iter().map(|&(name, text)| (name.into(), text.into())).collect())
}

fn written() -> TempDir {
    let folder = tempdir().unwrap();
    write(folder.path(), &[("rtl/c.v", "first"), ("old/stale.v", "stale")]).unwrap();
    folder
}

/// Every file's text and every folder, by relative path.
fn tree(root: &Path) -> BTreeMap<String, String> {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(root).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.file_type().unwrap().is_dir() {
            found.extend(
                tree(&entry.path()).into_iter().map(|(inner, text)| (format!("{name}/{inner}"), text)),
            );
        }
        found.insert(name, fs::read_to_string(entry.path()).unwrap_or_default());
    }
    found
}

fn edit(path: &Path, change: impl FnOnce(String) -> String) {
    fs::write(path, change(fs::read_to_string(path).unwrap())).unwrap();
}

fn set_key(root: &Path, key: &str, value: Value) {
    edit(&root.join("core.json"), |text| {
        let mut json: Value = serde_json::from_str(&text).unwrap();
        json[key] = value;
        json.to_string()
    });
}

#[track_caller]
fn assert_unreadable(root: &Path, message: &str) {
    let error = folder::read(root).unwrap_err().to_string();
    assert!(error.contains(message), "no {message:?} in: {error}");
}

#[track_caller]
fn assert_refused(root: &Path, message: &str) {
    let before = tree(root);
    let error = write(root, &[("rtl/c.v", "second"), ("tb/new.v", "new")]).unwrap_err().to_string();
    assert!(error.contains(message), "no {message:?} in: {error}");
    assert_eq!(tree(root), before);
}

#[test]
fn a_core_reads_back_as_written() {
    let root = tempdir().unwrap();
    let path = root.path().join("new/nested folder");
    let description = write(&path, &[("rtl/c.v", "123456789")]).unwrap().description;
    assert_eq!(description.files["rtl/c.v"], "cbf43926");
    assert_eq!(folder::read(&path).unwrap(), Core { description, ..core() });
}

#[test]
fn rewriting_keeps_foreign_files_and_drops_stale_ones() {
    let root = written();
    fs::write(root.path().join("rtl/mine.v"), "mine").unwrap();
    assert_eq!(write(root.path(), &[("rtl/c.v", "second")]).unwrap().backups, []);
    let tree = tree(root.path());
    assert_eq!(Vec::from_iter(tree.keys()), ["core.json", "core.netlist", "rtl", "rtl/c.v", "rtl/mine.v"]);
    assert_eq!((&*tree["rtl/c.v"], &*tree["rtl/mine.v"]), ("second", "mine"));
}

#[test]
fn edited_files_are_kept_under_free_names() {
    let root = written();
    for (name, text) in [("rtl/c.v", "edited"), ("rtl/c.v.bak", "earlier"), ("old/stale.v", "also edited")] {
        fs::write(root.path().join(name), text).unwrap();
    }
    edit(&root.path().join("core.json"), |text| text.replace("100.0", "125.0"));
    assert_eq!(write(root.path(), &[("rtl/c.v", "second")]).unwrap().backups.len(), 3);
    let tree = tree(root.path());
    let texts = ["rtl/c.v", "rtl/c.v.bak", "rtl/c.v.bak2", "old/stale.v.bak"].map(|name| &*tree[name]);
    assert_eq!(texts, ["second", "earlier", "edited", "also edited"]);
    assert!(tree["core.json.bak"].contains("125.0"));
}

#[test]
fn a_clash_changes_nothing() {
    for (name, message) in
        [("tb/new.v", "not written by hdl-gen"), ("tb", "needs a folder"), ("core.json", "damaged")]
    {
        let root = written();
        fs::create_dir_all(root.path().join(name).parent().unwrap()).unwrap();
        fs::write(root.path().join(name), "{}").unwrap();
        assert_refused(root.path(), message);
    }
}

#[test]
fn a_failed_write_leaves_no_trace() {
    let (root, too_long) = (written(), format!("rtl/{}.v", "x".repeat(300)));
    let before = tree(root.path());
    for path in [root.path().to_owned(), root.path().join("new/core")] {
        write(&path, &[("rtl/c.v", "second"), ("tb/new.v", "new"), (&too_long, "")]).unwrap_err();
        assert_eq!(tree(root.path()), before);
    }
}

#[test]
fn a_write_that_was_killed_among_its_renames_is_finished() {
    let root = written();
    let ready = root.path().join(".hdl-gen-ready");
    write(&ready, &[("rtl/c.v", "second"), ("rtl/d.v", "moved"), ("rtl/e.v", "waiting")]).unwrap();
    for name in ["rtl/c.v", "rtl/d.v"] {
        fs::rename(ready.join(name), root.path().join(name)).unwrap();
    }
    assert_unreadable(root.path(), "killed");
    assert_eq!(write(root.path(), &[("rtl/c.v", "first"), ("old/stale.v", "stale")]).unwrap().backups, []);
    assert_eq!(tree(root.path()), tree(written().path()));
}

#[test]
fn edited_verilog_other_line_ends_and_new_keys_are_accepted() {
    let root = written();
    edit(&root.path().join("rtl/c.v"), |_| "edited".into());
    edit(&root.path().join("core.netlist"), |text| text.replace('\n', "\r\n"));
    set_key(root.path(), "added_later", json!(1));
    assert_eq!(folder::read(root.path()).unwrap().netlist, core().netlist);
}

#[test]
fn a_checkout_with_crlf_is_not_edited() {
    let root = tempdir().unwrap();
    let description = write(root.path(), &[("rtl/c.v", "one\ntwo\n")]).unwrap().description;
    for name in ["rtl/c.v", "core.netlist", "core.json"] {
        edit(&root.path().join(name), |text| text.replace('\n', "\r\n"));
    }
    assert_eq!(folder::edited_sources(root.path(), &description), [""; 0]);
    assert_eq!(write(root.path(), &[("rtl/c.v", "second")]).unwrap().backups, []);
}

#[test]
fn damaged_files_are_named() {
    type Edit = fn(String) -> String;
    let edits: [(&str, Edit, &str); 3] = [
        ("core.netlist", |text| text.replace(" clear rst", ""), "core.netlist: it was cut short or edited"),
        ("core.netlist", |text| text[..text.len() / 2].into(), "core.netlist: it was cut short or edited"),
        ("core.json", |text| text[..text.len() / 2].into(), "core.json: it is cut short"),
    ];
    for (name, change, message) in edits {
        let root = written();
        edit(&root.path().join(name), change);
        assert_unreadable(root.path(), message);
    }
    for (name, message) in
        [("core.json", "no core's folder"), ("core.netlist", "missing"), ("rtl/c.v", "missing")]
    {
        let root = written();
        fs::remove_file(root.path().join(name)).unwrap();
        assert_unreadable(root.path(), message);
    }
}

#[test]
fn a_description_out_of_range_or_at_odds_with_the_netlist_is_refused() {
    for (key, value, message) in [
        ("n", json!(3), "no power of two"),
        ("n", json!(1_u64 << 40), "from 2 to 65536"),
        ("lanes", json!(0), "--lanes 0"),
        ("bits", json!(59), "--bits 59"),
        ("bits", json!("four"), "no description of a core"),
        ("out_bits", json!(6), "other output ports"),
        ("order", json!("0.5"), "it says order=0.5, but core.netlist was made for order=1/3"),
        ("order", json!("runtime"), "it says order=runtime"),
        ("latency", json!(2), "latency=2"),
        ("latency", json!(u64::MAX), "`latency` is"),
        ("error_bound", json!(7), "`error_bound` is 7"),
        ("freq", json!(0), "--freq 0"),
        ("name", json!("a b"), "no Verilog identifier"),
        ("axis_top", json!("c_axis"), "disagree"),
        ("generator", json!("1.0\nmodule"), "`generator` is no version"),
        ("generator", json!(""), "`generator` is no version"),
        ("shift", json!(-1), "it says shift=-1"),
        ("interval", json!(2), "`interval` is 2"),
        ("architecture", json!("compact"), "has one lane"),
        ("sources", json!([]), "`sources` is empty"),
    ] {
        let root = written();
        set_key(root.path(), key, value);
        assert_unreadable(root.path(), message);
    }
}

#[test]
fn a_netlist_that_another_version_wrote_is_blamed_on_the_version() {
    let unreadable = |generator: Option<&str>| {
        let mut core = core();
        core.description.generator = generator.map(Into::into);
        // A netlist that the parser refuses, though it has its CRC.
        core.netlist.cells[0].width = 0;
        folder::unpack(&folder::pack(&core)).unwrap_err().to_string()
    };
    let error = unreadable(Some("99.0.0"));
    assert!(error.contains(&format!("hdl-gen 99.0.0 wrote it, and this is hdl-gen {VERSION}")), "{error}");
    for error in [Some(VERSION), None].map(unreadable) {
        assert!(error.contains("restore the file") && !error.contains("wrote it"), "{error}");
    }
}

#[test]
fn a_folder_of_another_version_opens_if_its_netlist_can_be_read() {
    let root = written();
    set_key(root.path(), "generator", json!("99.0.0-rc.1"));
    assert_eq!(folder::read(root.path()).unwrap().description.written_by(), "hdl-gen 99.0.0-rc.1");
}

#[test]
fn a_newer_format_is_neither_read_nor_replaced() {
    let root = written();
    fs::write(root.path().join("core.json"), r#"{"format": 2, "files": 0}"#).unwrap();
    assert_unreadable(root.path(), "install a newer hdl-gen");
    assert_refused(root.path(), "install a newer hdl-gen");
}

#[test]
fn paths_cannot_leave_the_folder() {
    for path in ["../c.v", "/tmp/c.v", "rtl/../../c.v", "C:\\c.v", "-f", "a b.v", ""] {
        let root = written();
        set_key(root.path(), "sources", json!([path]));
        assert_unreadable(root.path(), "inside the folder");
        set_key(root.path(), "files", json!({path: "00000000"}));
        assert_refused(root.path(), "damaged");
    }
}

#[cfg(unix)]
#[test]
fn links_cannot_leave_the_folder() {
    for name in ["rtl", "rtl/c.v", "core.netlist", "core.json"] {
        let (root, outside) = (written(), tempdir().unwrap());
        fs::rename(root.path().join(name), outside.path().join("moved")).unwrap();
        std::os::unix::fs::symlink(outside.path().join("moved"), root.path().join(name)).unwrap();
        assert_unreadable(root.path(), "leads outside");
        let before = tree(outside.path());
        assert_eq!(
            write(root.path(), &[("rtl/c.v", "second")]).is_ok(),
            !["rtl", "core.json"].contains(&name)
        );
        assert_eq!(tree(outside.path()), before);
    }
}
