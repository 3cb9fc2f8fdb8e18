//! Loading ESI files, and picking devices from them.

use std::{path::PathBuf, sync::Arc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Error, Result, esi, files, wire::text::printable};

const MOST_CAUSES: usize = 5;

/// Which of the devices in ESI files are meant. What is `None` fits all.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct DeviceFilter {
    /// The order code or the long name, in any case.
    #[serde(rename = "type")]
    pub type_name: Option<String>,
    /// The product code.
    pub product_code: Option<u32>,
    /// The revision.
    pub revision: Option<u32>,
}

/// What files, folders and zips hold.
#[derive(Default)]
pub(super) struct Loaded {
    pub devices: Vec<Arc<esi::Device>>,
    pub warnings: Vec<String>,
    /// One for each file, and each part of one, that could not be read.
    pub errors: Vec<Error>,
}

impl DeviceFilter {
    fn fits(&self, device: &esi::Device) -> bool {
        let names = [&device.general.order, &device.general.name];
        let is_called =
            |typed: &String| names.iter().any(|name| name.eq_ignore_ascii_case(typed.trim()));
        self.type_name.as_ref().is_none_or(is_called)
            && self.product_code.is_none_or(|code| code == device.identity.product_code)
            && self.revision.is_none_or(|revision| revision == device.identity.revision)
    }

    /// The fitting devices in file order, each after `keep` has had its say on how much to keep.
    ///
    /// A bad file is an error only if no other is good.
    pub(super) fn load_with(
        &self,
        paths: &[PathBuf],
        keep: impl Fn(Arc<esi::Device>) -> Arc<esi::Device>,
    ) -> Result<Loaded> {
        let (mut loaded, mut others, mut any_good) = (Loaded::default(), Vec::new(), false);
        for path in paths {
            for file in esi::File::load_each(path)? {
                let Ok(file) = file.map_err(|error| loaded.errors.push(error)) else { continue };
                any_good = true;
                for warning in file.warnings {
                    match file.omissions.contains(&warning) {
                        true => loaded.errors.push(Error::file(warning)),
                        false => loaded.warnings.push(warning),
                    }
                }
                for device in file.devices {
                    match self.fits(&device) {
                        true => loaded.devices.push(keep(device)),
                        false => others.push(device.name().to_owned()),
                    }
                }
            }
        }
        if !any_good {
            let errors = loaded.errors.into_iter().reduce(|all, next| all.detail(next.message));
            return Err(errors.unwrap_or_else(|| nothing_in(paths, "no ESI file")));
        }
        if loaded.devices.is_empty() && *self != Self::default() {
            let typed = self.type_name.as_deref().unwrap_or_default();
            let near = files::nearest(typed, others.iter().map(String::as_str));
            let hint = match near.filter(|near| !near.eq_ignore_ascii_case(typed)) {
                Some(near) => format!("did you mean {near}?"),
                None => "`ecatctl esi list` shows the devices".to_owned(),
            };
            let error = nothing_in(paths, &format!("no device with {}", self.wording())).hint(hint);
            // It may be among what could not be read.
            let unread = loaded.errors.into_iter().take(MOST_CAUSES);
            return Err(unread.fold(error, |all, next| all.detail(next.message)));
        }
        Ok(loaded)
    }

    /// The fitting devices, which are never none, and all that is wrong with the files.
    pub(crate) fn load(&self, paths: &[PathBuf]) -> Result<(Vec<Arc<esi::Device>>, Vec<String>)> {
        let loaded = self.load_with(paths, |device| device)?;
        if loaded.devices.is_empty() {
            return Err(nothing_in(paths, "no device"));
        }
        Ok(loaded.into_parts())
    }

    fn wording(&self) -> String {
        let parts = [
            self.type_name.as_ref().map(|name| format!("the type `{}`", printable(name))),
            self.product_code.map(|code| format!("product code 0x{code:08X}")),
            self.revision.map(|revision| format!("revision 0x{revision:08X}")),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" and ")
    }
}

impl Loaded {
    /// The devices, and the errors and warnings as one list.
    pub fn into_parts(self) -> (Vec<Arc<esi::Device>>, Vec<String>) {
        let errors = self.errors.into_iter().map(|error| error.message);
        (self.devices, errors.chain(self.warnings).collect())
    }
}

fn nothing_in(paths: &[PathBuf], what: &str) -> Error {
    let names: Vec<_> = paths.iter().map(|path| path.display().to_string()).collect();
    Error::file(format!("there is {what} in {}", names.join(", ")))
}
