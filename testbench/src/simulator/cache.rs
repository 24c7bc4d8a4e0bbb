//! The user's cache of what is the same in every build with Verilator.

use std::{
    env,
    fs::{self, File},
    hash::{DefaultHasher, Hash, Hasher},
    io::{self, Read},
    path::{Path, PathBuf},
};

use tempfile::NamedTempFile;

/// A folder of compiled files, which several runs may share at once.
pub(super) struct Cache(PathBuf);

impl Cache {
    /// The folder for `key`, which holds all that its files depend on. There is none if it cannot be written.
    pub fn open(key: impl Hash) -> Option<Self> {
        let configured = env::var_os("XDG_CACHE_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
        Self::within(&configured.or_else(|| Some(env::home_dir()?.join(".cache")))?, key)
    }

    fn within(caches: &Path, key: impl Hash) -> Option<Self> {
        let mut hasher = DefaultHasher::new();
        key.hash(&mut hasher);
        let folder = caches.join(format!("hdl-gen/verilated-{:016x}", hasher.finish()));
        fs::create_dir_all(&folder).ok()?;
        NamedTempFile::new_in(&folder).ok()?;
        Some(Self(folder))
    }

    pub fn folder(&self) -> &Path {
        &self.0
    }

    pub fn find(&self, name: &str) -> Option<PathBuf> {
        Some(self.0.join(name)).filter(|path| path.is_file())
    }

    /// Keeps `contents` if it can. The file has another name at first, so that no other run sees half of it.
    pub fn store(&self, name: &str, mut contents: impl Read) {
        if let Ok(mut file) = NamedTempFile::new_in(&self.0)
            && io::copy(&mut contents, &mut file).is_ok()
        {
            _ = file.persist(self.0.join(name));
        }
    }

    /// Keeps a copy of `file` if it can.
    pub fn copy(&self, file: &Path, name: &str) {
        if let Ok(file) = File::open(file) {
            self.store(name, file);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_is_found_only_under_its_key() {
        let caches = tempfile::tempdir().unwrap();
        let (open, file) = (|key| Cache::within(caches.path(), key).unwrap(), caches.path().join("built"));
        fs::write(&file, "code").unwrap();
        open("5.006").copy(&file, "library.o");
        assert_eq!(fs::read_to_string(open("5.006").find("library.o").unwrap()).unwrap(), "code");
        assert_eq!(open("5.052").find("library.o"), None);
    }

    #[test]
    fn there_is_no_cache_where_no_folder_can_be_made() {
        let file = NamedTempFile::new().unwrap();
        assert!(Cache::within(file.path(), "5.006").is_none());
    }
}
