//! XML elements, built from the inside out.

use std::fmt::{self, Display, Write};

use quick_xml::escape::escape;

use crate::wire::text::{printable, to_hex};

/// An element with either text or children.
pub(crate) struct Tag {
    name: &'static str,
    attributes: String,
    text: String,
    children: Vec<Tag>,
}

impl Tag {
    pub fn new(name: &'static str) -> Self {
        Self { name, attributes: String::new(), text: String::new(), children: Vec::new() }
    }

    pub fn text(name: &'static str, text: impl Display) -> Self {
        Self { text: escape(printable(&text.to_string())).into_owned(), ..Self::new(name) }
    }

    /// A comment, which no text can end.
    pub fn comment(text: &str) -> Self {
        Self { text: printable(text).replace("--", "- -").replace("--", "- -"), ..Self::new("") }
    }

    /// An element of hex digits; none for no bytes.
    pub fn bytes(name: &'static str, bytes: &[u8]) -> Option<Self> {
        (!bytes.is_empty()).then(|| Self::text(name, to_hex(bytes).to_uppercase()))
    }

    pub fn attribute(mut self, name: &str, value: impl Display) -> Self {
        let _ = write!(self.attributes, " {name}=\"{}\"", escape(printable(&value.to_string())));
        self
    }

    pub fn optional(self, name: &str, value: Option<impl Display>) -> Self {
        value.into_iter().fold(self, |tag, value| tag.attribute(name, value))
    }

    /// Sets the attribute to `true` or leaves it out.
    pub fn flag(self, name: &str, set: bool) -> Self {
        self.optional(name, set.then_some(true))
    }

    pub fn with(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    pub fn field(self, name: &'static str, text: impl Display) -> Self {
        self.with([Self::text(name, text)])
    }

    /// The element, unless it has no children.
    pub fn if_filled(self) -> Option<Self> {
        (!self.children.is_empty()).then_some(self)
    }

    /// The text of a file with this as its root.
    pub fn to_file(&self) -> String {
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{self}")
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, indent: usize) -> fmt::Result {
        let Self { name, attributes, text, children } = self;
        if name.is_empty() {
            return writeln!(f, "{:indent$}<!-- {text} -->", "");
        }
        write!(f, "{:indent$}<{name}{attributes}", "")?;
        if !children.is_empty() {
            writeln!(f, ">")?;
            children.iter().try_for_each(|child| child.write(f, indent + 2))?;
            writeln!(f, "{:indent$}</{name}>", "")
        } else if text.is_empty() {
            writeln!(f, "/>")
        } else {
            writeln!(f, ">{text}</{name}>")
        }
    }
}

impl Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 0)
    }
}

/// A number in the hex form of ESI, with all the digits of its type.
pub(crate) fn hex<T: fmt::UpperHex>(number: T) -> String {
    format!("#x{number:0digits$X}", digits = 2 * size_of::<T>())
}
