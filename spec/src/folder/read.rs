//! Loading a core. Edited Verilog is accepted, since judging it is `verify`'s job.

use std::{collections::BTreeMap, path::Path};

use hdl_gen_netlist::Netlist;
use serde_json::{Map, Value};

use super::{
    DESCRIPTION, FolderError, READY, Result, check, damaged, heading,
    manifest::{check_format, check_inside, crc, has_crc, parse_json, read_json, read_text},
    upgrade::upgraded,
};
use crate::{Core, Description, TopKind, VERSION, Wrapper, table::COPIES};

const MAX_NETLIST_BYTES: u64 = 2 << 30;
const MAX_TABLE_BYTES: u64 = 64 << 20;

/// Loads and checks `core.json`, and makes sure that every source is a file inside the folder.
pub fn read_description(folder: &Path) -> Result<Description> {
    let path = folder.join(DESCRIPTION);
    if folder.join(READY).join(DESCRIPTION).exists() {
        return Err(damaged(folder, "hdl-gen is replacing this core, or was killed while it did"));
    }
    if let Err(error) = path.symlink_metadata()
        && error.kind() != std::io::ErrorKind::PermissionDenied
    {
        return Err(FolderError::NoCore(folder.to_owned()));
    }
    let description =
        parse_description(folder, &read_json(folder)?, &|name| read_text(folder, name, MAX_TABLE_BYTES))?;
    for source in &description.sources {
        check_inside(folder, source)?;
    }
    Ok(description)
}

fn parse_description(folder: &Path, json: &str, texts: Texts) -> Result<Description> {
    let path = &folder.join(DESCRIPTION);
    let keys = with_table(folder, upgraded(parse_json(path, json)?), texts)?;
    let description = serde_json::from_value::<Description>(keys.into())
        .map_err(|error| damaged(path, format!("it is no description of a core ({error})")))?;
    check::description(&description).map_err(|cause| damaged(path, cause))?;
    Ok(description)
}

/// The keys of a `core.json`, with the text of the table's copy in the place of its name.
fn with_table(folder: &Path, mut keys: Map<String, Value>, texts: Texts) -> Result<Map<String, Value>> {
    for (key, name) in COPIES {
        if keys.get(key).is_some_and(|value| value == name) {
            let expected = keys.get("files").and_then(|files| files[name].as_str());
            let text = intact(folder, name, expected, texts)?;
            keys.insert(key.into(), text.into());
        }
    }
    Ok(keys)
}

/// The text of a file that must have the CRC which `core.json` gives it.
fn intact(folder: &Path, name: &str, expected: Option<&str>, texts: Texts) -> Result<String> {
    let expected =
        expected.ok_or_else(|| damaged(&folder.join(DESCRIPTION), format!("`files` lacks {name}")))?;
    let text = texts(name)?;
    if crc(text.as_bytes()) != expected {
        let cause = "it was cut short or edited, as its CRC is not the one in core.json";
        return Err(damaged(&folder.join(name), cause));
    }
    Ok(text)
}

/// Loads a core whose netlists are valid, unchanged since they were written, and agree with `core.json`.
pub fn read(folder: &Path) -> Result<Core> {
    with_netlists(folder, read_description(folder)?, &|name| read_text(folder, name, MAX_NETLIST_BYTES))
}

/// The core in the texts that [`pack`](super::pack) gave, checked like a folder's.
pub fn unpack(files: &BTreeMap<String, String>) -> Result<Core> {
    let text = |name: &str| files.get(name).cloned().ok_or_else(|| damaged(Path::new(name), "it is missing"));
    let (path, json) = (Path::new(DESCRIPTION), text(DESCRIPTION)?);
    check_format(path, &json)?;
    with_netlists(Path::new(""), parse_description(Path::new(""), &json, &text)?, &text)
}

/// Gives the text of a core's file.
type Texts<'a> = &'a dyn Fn(&str) -> Result<String>;

fn with_netlists(folder: &Path, description: Description, texts: Texts) -> Result<Core> {
    let inconsistent = |cause| damaged(&folder.join(DESCRIPTION), cause);
    let netlist = read_netlist(folder, &TopKind::Plain.netlist_file(), &description, texts)?;
    check::ports(&description, &netlist).map_err(inconsistent)?;
    let mut wrappers = Vec::new();
    for kind in TopKind::ALL.into_iter().filter(|&kind| kind != TopKind::Plain) {
        let file = kind.netlist_file();
        if kind.is_in(&description) {
            let wrapper = Wrapper { kind, netlist: read_netlist(folder, &file, &description, texts)? };
            check::wrapper_ports(&description, &wrapper)
                .map_err(|cause| damaged(&folder.join(file), cause))?;
            wrappers.push(wrapper);
        } else if description.files.contains_key(&file) {
            return Err(inconsistent(format!("`{}` is missing, though `files` lists {file}", kind.key())));
        }
    }
    Ok(Core { description, netlist, wrappers })
}

/// The sources that are not as hdl-gen wrote them.
pub fn edited_sources<'a>(folder: &Path, description: &'a Description) -> Vec<&'a str> {
    let is_intact =
        |name: &str| description.files.get(name).is_some_and(|crc| has_crc(&folder.join(name), crc));
    description.sources.iter().map(String::as_str).filter(|name| !is_intact(name)).collect()
}

fn read_netlist(folder: &Path, name: &str, description: &Description, texts: Texts) -> Result<Netlist> {
    let (path, json) = (folder.join(name), folder.join(DESCRIPTION));
    let text = intact(folder, name, description.files.get(name).map(String::as_str), texts)?;
    let mut written = text.lines().next().unwrap_or_default().split(' ');
    for claim in heading(description).split(' ') {
        let fact = written.next().unwrap_or("nothing");
        if claim != fact {
            return Err(damaged(&json, format!("it says {claim}, but {name} was made for {fact:.80}")));
        }
    }
    text.parse::<Netlist>().map_err(|error| match description.generator.clone() {
        Some(generator) if generator != VERSION => {
            FolderError::OtherVersion { path, cause: error.to_string(), generator }
        }
        _ => damaged(&path, error),
    })
}
