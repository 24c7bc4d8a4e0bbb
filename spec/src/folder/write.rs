//! Writing a core so that nothing of the user's is lost and no half of a core remains.
//!
//! All that can fail comes first: clashes are refused, and the files are written to a hidden folder. One
//! rename marks that folder as complete, and then its files are renamed into place, `core.json` last. If the
//! process is killed among those renames, the next write finishes them.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs::{self, File},
    path::{Path, PathBuf},
};

use super::{
    Clash, DESCRIPTION, FolderError, READY, Result, STAGING, cannot, damaged, heading,
    manifest::{check_path, crc, has_crc, owned_files, to_json},
};
use crate::{Core, Description, table::COPIES};

/// Texts or CRCs by their path in the folder.
type Files = BTreeMap<String, String>;

/// A file of the previous core that the user had edited, or the user's own table, that was kept under another name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Backup {
    /// Where the file was.
    pub original: PathBuf,
    /// Where it is now.
    pub kept_as: PathBuf,
}

/// What [`write()`] did.
#[derive(Clone, Debug, PartialEq)]
pub struct Written {
    /// The contents of `core.json`, with its `files`.
    pub description: Description,
    /// Edited files that were set aside.
    pub backups: Vec<Backup>,
}

/// Writes `core.json`, the netlists, any table and `files` (each a path in the folder and its text), replacing any
/// core that was there. On an error the folder is as it was.
pub fn write(folder: &Path, core: &Core, files: Vec<(String, String)>) -> Result<Written> {
    let (description, files) = contents(folder, core, files)?;
    let mut created = Vec::new();
    let result = replace(folder, &files, &mut created);
    if result.is_err() {
        created.iter().rev().for_each(|path| drop(fs::remove_dir(path)));
    }
    Ok(Written { description, backups: result? })
}

/// The texts of `core.json`, the netlists and any table by their names: a whole core, for [`unpack`](super::unpack).
pub fn pack(core: &Core) -> BTreeMap<String, String> {
    contents(Path::new(""), core, Vec::new()).expect("there is no other path to check").1
}

/// Finds what is plainly in the way of any core, so that a caller can refuse before it builds one.
pub fn check_destination(folder: &Path) -> Result<()> {
    refuse_files_on_the_way(folder)?;
    previous_files(folder).map(drop)
}

fn refuse_files_on_the_way(folder: &Path) -> Result<()> {
    match folder.ancestors().find(|path| path.exists()) {
        Some(path) if !path.is_dir() => Err(in_the_way(path, "is a file, not a folder")),
        _ => Ok(()),
    }
}

fn contents(folder: &Path, core: &Core, others: Vec<(String, String)>) -> Result<(Description, Files)> {
    let heading = heading(&core.description);
    let netlists = core.tops().map(|top| (top.kind.netlist_file(), format!("{heading}\n{}", top.netlist)));
    let mut files: Files = netlists.collect();
    files.extend(core.description.table().map(|table| (table.file_name().into(), table.text())));
    for (name, text) in others {
        check_path(&name).map_err(|cause| damaged(folder, cause))?;
        files.insert(name, text);
    }
    let crcs = files.iter().map(|(name, text)| (name.clone(), crc(text.as_bytes()))).collect();
    let description = Description { files: crcs, ..core.description.clone() };
    files.insert(DESCRIPTION.into(), to_json(&description));
    Ok((description, files))
}

fn replace(folder: &Path, files: &Files, created: &mut Vec<PathBuf>) -> Result<Vec<Backup>> {
    create_folders(folder, created)?;
    // Two writers take turns. Where a folder cannot be locked they go without.
    let _lock = File::open(folder).inspect(|handle| drop(handle.lock()));
    let (staging, ready) = (folder.join(STAGING), folder.join(READY));
    let mut backups = commit(folder)?;
    refuse_clashes(folder, files)?;
    let staged = stage(folder, files, created)
        .and_then(|()| fs::rename(&staging, &ready).map_err(cannot("write in", folder)));
    if staged.is_err() {
        let _ = fs::remove_dir_all(&staging);
    }
    staged?;
    backups.extend(commit(folder)?);
    Ok(backups)
}

/// Like `create_dir_all`, but notes what it makes.
fn create_folders(folder: &Path, created: &mut Vec<PathBuf>) -> Result<()> {
    let missing = folder.ancestors().take_while(|path| !path.as_os_str().is_empty() && !path.exists());
    let missing: Vec<_> = missing.map(Path::to_owned).collect();
    created.extend(missing.into_iter().rev());
    refuse_files_on_the_way(folder)?;
    fs::create_dir_all(folder).map_err(cannot("create", folder))
}

fn in_the_way(path: &Path, cause: &'static str) -> FolderError {
    FolderError::InTheWay { path: path.to_owned(), cause }
}

/// The folders between a core's folder and one of its files, innermost first.
fn parents(name: &str) -> impl Iterator<Item = &str> {
    name.rmatch_indices('/').map(|(end, _)| &name[..end])
}

fn previous_files(folder: &Path) -> Result<Files> {
    owned_files(folder).map_err(|error| match error {
        FolderError::Damaged { .. } => FolderError::Unlisted(folder.to_owned()),
        other => other,
    })
}

fn refuse_linked_parents<'a>(folder: &Path, names: impl Iterator<Item = &'a String>) -> Result<()> {
    for parent in names.flat_map(|name| parents(name)).map(|parent| folder.join(parent)) {
        if parent.symlink_metadata().is_ok_and(|found| !found.is_dir()) {
            return Err(in_the_way(&parent, "is a file or a link where the core needs a folder"));
        }
    }
    Ok(())
}

fn refuse_clashes(folder: &Path, files: &Files) -> Result<()> {
    let previous = previous_files(folder)?;
    refuse_linked_parents(folder, previous.keys().chain(files.keys()))?;
    let is_foreign = |(name, text): &(&String, &String)| {
        let path = folder.join(name);
        !previous.contains_key(*name)
            && path.symlink_metadata().is_ok()
            && !has_crc(&path, &crc(text.as_bytes()))
    };
    let names = Vec::from_iter(files.iter().filter(is_foreign).map(|(name, _)| name.clone()));
    if names.is_empty() {
        Ok(())
    } else {
        Err(FolderError::Clash(Clash { folder: folder.to_owned(), names }))
    }
}

fn stage(folder: &Path, files: &Files, created: &mut Vec<PathBuf>) -> Result<()> {
    let staging = folder.join(STAGING);
    let _ = fs::remove_dir_all(&staging);
    fs::create_dir(&staging).map_err(cannot("write in", folder))?;
    for parent in files.keys().filter_map(|name| parents(name).next()).collect::<BTreeSet<_>>() {
        let target = folder.join(parent);
        create_folders(&target, created)?;
        // A read-only folder must show now, not among the renames.
        tempfile::tempfile_in(&target).map_err(cannot("write in", &target))?;
        fs::create_dir_all(staging.join(parent)).map_err(cannot("write in", folder))?;
    }
    for (name, text) in files {
        fs::write(staging.join(name), text).map_err(cannot("write", &folder.join(name)))?;
    }
    Ok(())
}

/// Moves a complete new core into place, if one is waiting. It can be repeated from any point.
fn commit(folder: &Path) -> Result<Vec<Backup>> {
    let ready = folder.join(READY);
    let mut backups = Vec::new();
    match ready.symlink_metadata() {
        Err(_) => return Ok(backups),
        Ok(found) if !found.is_dir() => return Err(in_the_way(&ready, "was not written by hdl-gen")),
        Ok(_) => {}
    }
    if ready.join(DESCRIPTION).exists() {
        let (old, new) = (previous_files(folder)?, previous_files(&ready)?);
        refuse_linked_parents(folder, old.keys().chain(new.keys()))?;
        refuse_linked_parents(&ready, new.keys())?;
        for (name, crc) in old.iter().filter(|(name, _)| !new.contains_key(*name)) {
            backups.extend(set_aside(&folder.join(name), &[crc])?);
            remove_stale(folder, name)?;
        }
        let others = new.keys().map(String::as_str).filter(|&name| name != DESCRIPTION);
        for name in others.chain([DESCRIPTION]).filter(|name| ready.join(name).exists()) {
            // A table that the user put here may be the only one, and the next core would remove it as its own.
            let is_table = COPIES.iter().any(|&(_, copy)| copy == name);
            let known = Vec::from_iter(old.get(name).into_iter().chain(new.get(name).filter(|_| !is_table)));
            let path = folder.join(name);
            backups.extend(set_aside(&path, &known)?);
            fs::rename(ready.join(name), &path).map_err(cannot("write", &path))?;
        }
    }
    fs::remove_dir_all(&ready).map_err(cannot("remove", &ready))?;
    Ok(backups)
}

fn remove_stale(folder: &Path, name: &str) -> Result<()> {
    let path = folder.join(name);
    if path.exists() {
        fs::remove_file(&path).map_err(cannot("remove", &path))?;
    }
    // Only folders that are empty go, and the new core may be about to fill them.
    for parent in parents(name).filter(|parent| !folder.join(READY).join(parent).exists()) {
        let _ = fs::remove_dir(folder.join(parent));
    }
    Ok(())
}

/// Renames a file to a free backup name, unless it has one of the CRCs that hdl-gen gave it.
fn set_aside(path: &Path, known: &[&String]) -> Result<Option<Backup>> {
    if path.symlink_metadata().is_err() || known.iter().any(|crc| has_crc(path, crc)) {
        return Ok(None);
    }
    let name =
        |count: u64| path.with_added_extension(if count == 1 { "bak".into() } else { format!("bak{count}") });
    let kept_as = (1..).map(name).find(|name| name.symlink_metadata().is_err()).expect("some name is free");
    fs::rename(path, &kept_as).map_err(cannot("keep a copy of", path))?;
    Ok(Some(Backup { original: path.to_owned(), kept_as }))
}
