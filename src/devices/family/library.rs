//! All families that are known, and which one a device belongs to.

use std::{
    fs, io,
    path::{Path, PathBuf},
    sync::Arc,
};

use super::{Family, file::Product};
use crate::{Error, Result, files, machine::keys::KeySyntax, wire::Identity};

const BUILT_IN: &[&str] = &[include_str!("../../../families/tmcm-3213.toml")];
const PLAIN: &str = "version = 1\nname = 'CiA 402'\nproducts = []";

#[derive(Debug)]
pub(crate) struct Families {
    /// The user's own.
    pub files: Vec<PathBuf>,
    /// The user's come first, and so replace a built-in one for their products.
    known: Vec<Arc<Family>>,
    plain: Arc<Family>,
}

fn files_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let entries = match fs::read_dir(folder) {
        // Whoever may not look there, as a system service may not, has no files of their own.
        Err(_) if !folder.exists() => return Ok(Vec::new()),
        entries => entries?,
    };
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        name.ends_with(".toml") && !name.starts_with('.')
    });
    paths.sort();
    Ok(paths)
}

impl Families {
    /// The built-in families, and those of the `.toml` files in `folder`.
    pub fn load(folder: Option<&Path>) -> Result<Self> {
        let list = |folder| files_in(folder).map_err(|cause| Error::io("read", folder, &cause));
        let (paths, mut known) =
            (folder.map(list).transpose()?.unwrap_or_default(), Vec::<Arc<Family>>::new());
        for path in &paths {
            let family = Family::parse(&files::read_text(path)?, &path.display().to_string())?;
            let overlaps =
                |other: &Arc<Family>| other.products.iter().any(|it| family.products.contains(it));
            if let Some(other) = known.iter().position(overlaps) {
                let (first, second) = (paths[other].display(), path.display());
                let message = format!("{first} and {second} describe the same product");
                return Err(Error::file(message).hint("take it out of the `products` of one"));
            }
            known.push(family.into());
        }
        for text in BUILT_IN {
            known.push(Family::parse(text, "a built-in family")?.into());
        }
        Ok(Self { known, files: paths, plain: Family::parse(PLAIN, "the plain family")?.into() })
    }

    /// Puts the families of these files, each a name and a text, after the user's own.
    pub fn with_files(mut self, files: &[(String, String)]) -> Result<Self> {
        let parsed = files.iter().map(|(name, text)| Family::parse(text, name).map(Arc::new));
        let own = self.files.len();
        self.known.splice(own..own, parsed.collect::<Result<Vec<_>>>()?);
        Ok(self)
    }

    /// For a product that none lists, that of plain CiA 402.
    pub fn of(&self, identity: &Identity) -> &Arc<Family> {
        let product =
            Product { vendor_id: identity.vendor_id, product_code: identity.product_code };
        self.known.iter().find(|family| family.products.contains(&product)).unwrap_or(&self.plain)
    }

    /// The user's file that describes a product, if one does.
    pub fn file_of(&self, identity: &Identity) -> Option<&Path> {
        let at = self.known.iter().position(|family| Arc::ptr_eq(family, self.of(identity)))?;
        self.files.get(at).map(PathBuf::as_path)
    }

    /// The keys that they bring to the machine file.
    pub fn keys(&self) -> Vec<KeySyntax<'_>> {
        self.known.iter().flat_map(|family| &family.keys).map(|key| key.syntax()).collect()
    }

    pub fn any(&self, fits: impl Fn(&Family) -> bool) -> bool {
        self.known.iter().any(|family| fits(family))
    }

    /// The names of those that `fit`, for messages.
    pub fn names(&self, fit: impl Fn(&Family) -> bool) -> String {
        let mut names =
            Vec::from_iter(self.known.iter().filter(|it| fit(it)).map(|it| &*it.name.0));
        names.dedup();
        names.join(" or ")
    }
}
