//! An XML text as a flat tree of slices, so that elements can be read in any order.
//!
//! No entity but XML's own five is expanded, and nothing outside the text is ever fetched.

use std::{
    cell::{Cell, OnceCell, RefCell},
    fmt::Display,
};

use quick_xml::{
    Reader,
    errors::IllFormedError,
    events::{Event, attributes::Attributes},
};

use super::Field;
use crate::{Error, Result, files::line_finder, wire::text::printable};

/// A file with more slips than this has only their number told.
const MAX_WARNINGS: usize = 20;
/// Likewise for the parts that are left out.
const MAX_OMISSIONS: usize = 200;

const MAX_DEPTH: usize = 100;
/// Real files have one element in some 40 bytes.
const MAX_ELEMENTS: usize = 8_000_000;

struct Node<'a> {
    name: &'a str,
    /// The raw text between the tags, if no element stands there.
    content: &'a str,
    first_attribute: u32,
    /// The node after this one's last descendant.
    end: u32,
}

/// A parsed text, which collects the warnings about it.
pub(crate) struct Document<'a> {
    pub file: &'a str,
    text: &'a str,
    nodes: Vec<Node<'a>>,
    attributes: Vec<(&'a str, &'a str)>,
    warnings: RefCell<Vec<(usize, String)>>,
    untold_warnings: Cell<usize>,
    omissions: RefCell<Vec<String>>,
    untold_omissions: Cell<usize>,
    /// How many more bytes references may expand to; `None` once they have gone beyond that.
    budget: Cell<Option<usize>>,
    lines: OnceCell<Box<dyn Fn(usize) -> usize>>,
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str, file: &'a str) -> Result<Self> {
        let mut document = Self {
            file,
            text,
            nodes: Vec::with_capacity(text.len() / 40),
            attributes: Vec::new(),
            warnings: RefCell::default(),
            untold_warnings: Cell::new(0),
            omissions: RefCell::default(),
            untold_omissions: Cell::new(0),
            budget: Cell::new(Some(text.len().saturating_mul(16).saturating_add(16 << 20))),
            lines: OnceCell::new(),
        };
        document.read_nodes()?;
        if document.nodes.is_empty() {
            return Err(Error::file(format!("{file}: not an XML file")));
        }
        Ok(document)
    }

    fn read_nodes(&mut self) -> Result<()> {
        let text = self.text;
        let mut reader = Reader::from_str(text);
        reader.config_mut().allow_dangling_amp = true;
        reader.config_mut().trim_text_start = true;
        // Each open element, and where its content starts.
        let mut open: Vec<(usize, usize)> = Vec::new();
        loop {
            let event = reader.read_event().map_err(|cause| {
                self.syntax_error(reader.error_position() as usize, &cause, open.last())
            })?;
            match event {
                Event::Start(ref tag) | Event::Empty(ref tag) => {
                    let start = self.offset(tag);
                    let tag_text = text.get(start..start + tag.len()).unwrap_or_default();
                    if matches!(event, Event::Start(_)) {
                        open.push((self.nodes.len(), start + tag.len() + 1));
                    }
                    if open.len() > MAX_DEPTH {
                        return Err(self.error(tag, format!("elements nest over {MAX_DEPTH} deep")));
                    } else if self.nodes.len() == MAX_ELEMENTS {
                        return Err(self.error(tag, format!("over {MAX_ELEMENTS} elements")));
                    }
                    self.push_node(tag_text, tag.name().0.len())?;
                }
                Event::End(tag) => {
                    let Some((at, start)) = open.pop() else { continue };
                    let (count, end) = (self.nodes.len(), self.offset(&tag).saturating_sub(2));
                    self.nodes[at].end = count as u32;
                    if count == at + 1 {
                        self.nodes[at].content = text.get(start..end).unwrap_or_default();
                    }
                }
                Event::Text(run) if run.starts_with('&') => {
                    self.warn(&run, "a bare `&` should be written `&amp;`");
                }
                Event::Eof => break,
                _ => {}
            }
        }
        open.last().map_or(Ok(()), |&(at, _)| {
            let name = self.nodes[at].name;
            Err(self.error(name, format!("the file ends before <{name}> is closed")))
        })
    }

    fn push_node(&mut self, tag: &'a str, name_len: usize) -> Result<()> {
        let (name, rest) = tag.split_at_checked(name_len).unwrap_or((tag, ""));
        let (first_attribute, end) = (self.attributes.len() as u32, self.nodes.len() as u32 + 1);
        self.nodes.push(Node { name, content: "", first_attribute, end });
        if rest.is_empty() {
            return Ok(());
        }
        for attribute in Attributes::html(tag, name_len).with_checks(false) {
            let pair = attribute.ok().and_then(|attribute| {
                let start = self.offset(&attribute.value);
                Some((attribute.key.0, self.text.get(start..start + attribute.value.len())?))
            });
            // A key with a `<` in it is the next tag: this one lacks its `>`.
            let known = &self.attributes[first_attribute as usize..];
            let pair = pair.filter(|(key, _)| !key.contains('<') && known.len() <= 64);
            let Some((key, value)) = pair else {
                return Err(self.error(name, format!("the tag <{name}> is malformed")));
            };
            let after_key = self.text.get(self.offset(key) + key.len()..).unwrap_or_default();
            if !after_key.trim_ascii_start().starts_with('=') {
                self.warn(key, format!("`{key}` of <{name}> has no value; it is ignored"));
                continue;
            }
            let rival = known.iter().find(|old| old.0.eq_ignore_ascii_case(key) && old.1 != value);
            if let Some((_, first)) = rival {
                self.warn(first, format!("<{name}> has `{key}` once too often"));
            }
            self.attributes.push((key, value));
        }
        Ok(())
    }

    fn syntax_error(
        &self,
        at: usize,
        cause: &quick_xml::Error,
        open: Option<&(usize, usize)>,
    ) -> Error {
        let message = match (cause, open) {
            (
                quick_xml::Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }),
                Some(&(_, start)),
            ) => {
                format!("</{found}> closes the <{expected}> of line {}", self.line(start))
            }
            _ => cause.to_string(),
        };
        Error::file(self.locate(at, message))
    }

    pub fn root(&self) -> Element<'_> {
        Element { document: self, at: 0 }
    }

    /// Where `part`, a slice of the text, starts in it.
    fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr().saturating_sub(self.text.as_ptr().addr()).min(self.text.len())
    }

    fn line(&self, offset: usize) -> usize {
        self.lines.get_or_init(|| Box::new(line_finder(self.text)))(offset)
    }

    fn locate(&self, offset: usize, message: impl Display) -> String {
        let message: String = message.to_string().chars().take(300).collect();
        format!("{}:{}: {}", self.file, self.line(offset), printable(&message))
    }

    /// An error on the line of `part`, a slice of the text.
    pub fn error(&self, part: &str, message: impl Display) -> Error {
        Error::file(self.locate(self.offset(part), message))
    }

    /// Notes a slip on the line of `part`, a slice of the text.
    pub fn warn(&self, part: &str, message: impl Display) {
        let (mut warnings, offset) = (self.warnings.borrow_mut(), self.offset(part));
        if warnings.iter().any(|(known, _)| *known == offset) {
            return;
        }
        if warnings.len() < MAX_WARNINGS {
            warnings.push((offset, message.to_string()));
        } else {
            self.untold_warnings.update(|count| count + 1);
        }
    }

    /// The slips noted so far, in the order of the text.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.warnings.take();
        warnings.sort();
        let untold = self.untold_warnings.take();
        let more = (untold > 0).then(|| format!("{}: {untold} more warnings", self.file));
        warnings.iter().map(|(offset, message)| self.locate(*offset, message)).chain(more).collect()
    }

    /// The parts that were [left out](Element::salvage) so far, each with its reason.
    pub fn omissions(&self) -> Vec<String> {
        let (mut omissions, untold) = (self.omissions.take(), self.untold_omissions.take());
        omissions
            .extend((untold > 0).then(|| format!("{}: {untold} more are left out", self.file)));
        omissions
    }
}

/// One element of a [`Document`].
#[derive(Clone, Copy)]
pub(crate) struct Element<'a> {
    document: &'a Document<'a>,
    at: usize,
}

impl<'a> Element<'a> {
    fn node(self) -> &'a Node<'a> {
        &self.document.nodes[self.at]
    }

    pub fn name(self) -> &'a str {
        self.node().name
    }

    /// Whether the element is called `name`. Letter case is a slip whose meaning is plain.
    pub fn is(self, name: &str) -> bool {
        self.name().eq_ignore_ascii_case(name)
    }

    /// The one of `names` that the element is called.
    pub fn which(self, names: &[&'static str]) -> Option<&'static str> {
        names.iter().copied().find(|name| self.is(name))
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let (mut next, end) = (self.at + 1, self.node().end as usize);
        std::iter::from_fn(move || {
            let child = (next < end).then_some(Self { at: next, ..self })?;
            next = child.node().end as usize;
            Some(child)
        })
    }

    pub fn descendants(self) -> impl Iterator<Item = Self> {
        (self.at + 1..self.node().end as usize).map(move |at| Self { at, ..self })
    }

    /// The children called `name`.
    pub fn all(self, name: &'static str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.is(name))
    }

    /// The first child called `name`.
    pub fn child(self, name: &'static str) -> Option<Self> {
        self.all(name).next()
    }

    /// The element at the end of a path of names.
    pub fn find(self, path: &[&'static str]) -> Option<Self> {
        path.iter().try_fold(self, |element, name| element.child(name))
    }

    /// The element's own text.
    pub fn value(self) -> Field<'a> {
        Field::new(self.document, self.name(), self.node().content)
    }

    /// The text of the first child called `name`; absent if there is none.
    pub fn field(self, name: &'static str) -> Field<'a> {
        self.child(name).map_or_else(|| self.absent(name), Self::value)
    }

    /// The text at the end of a path of names.
    pub fn field_at(self, path: &[&'static str]) -> Field<'a> {
        self.find(path).map_or_else(|| self.absent(path.last().unwrap_or(&"")), Self::value)
    }

    /// The attribute `name`; absent if there is none.
    pub fn attribute(self, name: &'static str) -> Field<'a> {
        let all = &self.document.attributes;
        let next = self.document.nodes.get(self.at + 1);
        let end = next.map_or(all.len(), |next| next.first_attribute as usize);
        let own = all[self.node().first_attribute as usize..end].iter();
        let mut values = own.filter(|a| a.0.eq_ignore_ascii_case(name)).map(|a| a.1);
        let Some(first) = values.next() else { return self.absent(name) };
        let field = Field::new(self.document, name, first);
        if values.any(|other| other != first) { field.doubled_in(self.name()) } else { field }
    }

    /// An empty field, placed at this element for the sake of messages.
    fn absent(self, name: &'static str) -> Field<'a> {
        Field::new(self.document, name, &self.name()[..0])
    }

    /// The text of the child called `name` in English, else in the first language given.
    pub fn english(self, name: &'static str) -> String {
        let mut first = None;
        for child in self.all(name).filter(|child| !child.value().is_absent()) {
            if matches!(&*child.attribute("LcId").text(), "" | "1033") {
                return child.value().string();
            }
            first = first.or(Some(child));
        }
        first.map(|child| child.value().string()).unwrap_or_default()
    }

    pub fn error(self, message: impl Display) -> Error {
        self.document.error(self.name(), message)
    }

    pub fn warn(self, message: impl Display) {
        self.document.warn(self.name(), message);
    }

    /// What was `read` of this element. If that failed, the element alone is left out, with a note.
    pub fn salvage<T>(self, read: Result<T>) -> Result<Option<T>> {
        let error = match read {
            Err(error) if self.document.budget.get().is_some() => error,
            read => return read.map(Some),
        };
        let mut omissions = self.document.omissions.borrow_mut();
        if omissions.len() < MAX_OMISSIONS {
            let line = self.document.line(self.document.offset(self.name()));
            let (cause, name) = (error.message, printable(self.name()));
            omissions.push(format!("{cause}; the <{name}> of line {line} is left out"));
        } else {
            self.document.untold_omissions.update(|count| count + 1);
        }
        Ok(None)
    }

    /// Accounts for `bytes` that a reference expands to, so that a small file cannot fill memory.
    pub fn spend(self, bytes: usize) -> Result<()> {
        let left = self.document.budget.get().and_then(|left| left.checked_sub(bytes));
        self.document.budget.set(left);
        let excess = || self.error("the file's references expand to far more than its size");
        left.map(drop).ok_or_else(excess)
    }
}
