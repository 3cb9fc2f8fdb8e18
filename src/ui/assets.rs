//! The page's files, which are inside the program. Their paths are those below `src`.

use include_dir::{Dir, include_dir};

static FOLDERS: [(&str, Dir); 2] = [
    ("ui/page/", include_dir!("$CARGO_MANIFEST_DIR/src/ui/page")),
    ("plot/viewer/", include_dir!("$CARGO_MANIFEST_DIR/src/plot/viewer")),
];

pub(super) fn index(token: &str) -> String {
    include_str!("index.html").replace("TOKEN", token)
}

/// A file's media type and content.
pub(super) fn find(path: &str) -> Option<(&'static str, &'static [u8])> {
    let mut folders = FOLDERS.iter();
    let file = folders.find_map(|(start, folder)| folder.get_file(path.strip_prefix(start)?))?;
    let kind = match path.rsplit_once('.')?.1 {
        "js" => "text/javascript; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "svg" => "image/svg+xml",
        _ => return None,
    };
    Some((kind, file.contents()))
}
