//! The modules that the machine file expects of a modular device.

use super::Sources;
use crate::{
    Error, ErrorKind, Result, esi,
    wire::text::{parse_integer, printable},
};

fn is_called(module: &esi::Module, typed: &str) -> bool {
    [&module.type_name, &module.name].iter().any(|name| name.eq_ignore_ascii_case(typed.trim()))
}

impl Sources<'_> {
    /// A module's type, if its ESI knows that.
    pub fn module_type(&self, ident: u32) -> Option<&str> {
        Some(&self.esi?.module(ident)?.type_name)
    }

    fn module_in_words(&self, ident: u32) -> String {
        match self.module_type(ident) {
            _ if ident == 0 => "none".to_owned(),
            Some(name) => format!("{} (0x{ident:08X})", printable(name)),
            None => format!("0x{ident:08X}"),
        }
    }

    /// The idents of the modules that are wished for. Of several with one name, the `found` one counts.
    pub fn wished_modules(&self, found: &[u32]) -> Result<Option<Vec<u32>>> {
        let known = self.esi.map_or(&[][..], |esi| &esi.modules);
        let ident = |(slot, typed): (usize, &String)| {
            let named = known.iter().filter(|module| is_called(module, typed));
            let named = named.min_by_key(|module| found.get(slot) != Some(&module.ident));
            named.map(|module| module.ident).or(parse_integer(typed).ok()).ok_or_else(|| {
                Error::usage(format!("has no known module `{}`", printable(typed))).hint(
                    match known {
                        [] => "give its vendor's file with --esi, or the module's ident",
                        _ => "`ecatctl esi show` lists those of its ESI",
                    },
                )
            })
        };
        let wished = self.wishes.modules.as_ref();
        wished.map(|all| all.iter().enumerate().map(ident).collect()).transpose()
    }

    /// Fails, naming each slot at fault, unless the `detected` modules are those wished for.
    pub fn require_modules(&self, detected: &[u32]) -> Result<()> {
        let Some(wished) = self.wished_modules(detected)? else { return Ok(()) };
        let differences = (0..wished.len().max(detected.len())).filter_map(|slot| {
            let [found, due] = [detected, &wished].map(|list| list.get(slot).copied().unwrap_or(0));
            let (has, not) = (self.module_in_words(found), self.module_in_words(due));
            (found != due).then(|| format!("slot {slot} has {has}, not {not}"))
        });
        let differences = Vec::from_iter(differences);
        if differences.is_empty() {
            return Ok(());
        }
        let what = format!("has other modules than the machine file: {}", differences.join("; "));
        Err(Error::new(ErrorKind::Difference, what).hint(
            "fit the right ones, or correct `modules`; `ecatctl init -o -` shows them as they are",
        ))
    }
}
