//! A client's relative paths, which mean its own files whatever the server's working directory.

use std::path::PathBuf;

use serde_json::Value as Json;

use super::Call;
use crate::{Error, Result};

/// Each path that was resolved: in full, and as the client wrote it.
#[derive(Debug, Clone, Default)]
pub(crate) struct ResolvedPaths(Vec<(String, String)>);

impl ResolvedPaths {
    /// Makes the relative ones of `paths` start at the working directory of `call`, if it has one.
    pub fn resolve(paths: Vec<&mut PathBuf>, call: &Call) -> Result<Self> {
        let mut resolved = Self::default();
        let Some(folder) = &call.cwd else { return Ok(resolved) };
        for path in paths.into_iter().filter(|it| it.is_relative() && !it.as_os_str().is_empty()) {
            if !folder.is_dir() {
                let message = format!("the server cannot work in {}", folder.display());
                return Err(Error::file(message).hint("`cwd` must be a folder that it can see"));
            }
            let typed = std::mem::replace(path, folder.join(&path));
            resolved.0.push((path.display().to_string(), typed.display().to_string()));
        }
        Ok(resolved)
    }

    /// `text` with the paths in it as the client wrote them.
    pub fn as_typed(&self, text: String) -> String {
        self.0.iter().fold(text, |text, (full, typed)| text.replace(full, typed))
    }

    /// The same for an answer, so that it reads as it would without a server.
    pub fn answer(&self, outcome: Result<Json>) -> Result<Json> {
        outcome.map(|reply| self.in_json(reply)).map_err(|error| Error {
            message: self.as_typed(error.message),
            hint: error.hint.map(|hint| self.as_typed(hint)),
            ..error
        })
    }

    fn in_json(&self, json: Json) -> Json {
        match json {
            _ if self.0.is_empty() => json,
            Json::String(text) => self.as_typed(text).into(),
            Json::Array(items) => items.into_iter().map(|item| self.in_json(item)).collect(),
            Json::Object(map) => map.into_iter().map(|(key, it)| (key, self.in_json(it))).collect(),
            other => other,
        }
    }
}
