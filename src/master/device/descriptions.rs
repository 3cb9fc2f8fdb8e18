//! The ESI library as the ring thread has it: files are read by other threads.

use std::{collections::HashMap, rc::Rc, sync::Arc};

use futures::lock::Mutex;

use crate::{
    Result,
    call::{Errands, Warnings},
    esi::{self, Library},
    sii::Sii,
    wire::Identity,
};

/// An identity, and perhaps the order code and name that choose among its descriptions.
type Question = (Identity, Option<(String, String)>);

pub(crate) struct Descriptions {
    library: Arc<Library>,
    errands: Rc<Errands>,
    warnings: Warnings,
    answers: Mutex<HashMap<Question, Vec<Arc<esi::Device>>>>,
}

impl Descriptions {
    pub fn new(library: Arc<Library>, errands: Rc<Errands>, warnings: Warnings) -> Self {
        Self { library, errands, warnings, answers: Mutex::default() }
    }

    /// As [`Library::find`].
    pub(super) async fn find(&self, identity: Identity) -> Result<Option<Arc<esi::Device>>> {
        Ok(self.ask(identity, None).await?.into_iter().next())
    }

    /// As [`Library::find_named`].
    pub(super) async fn find_for(&self, sii: &Sii) -> Result<Vec<Arc<esi::Device>>> {
        self.ask(sii.identity, Some((sii.general.order.clone(), sii.general.name.clone()))).await
    }

    async fn ask(
        &self,
        identity: Identity,
        names: Option<(String, String)>,
    ) -> Result<Vec<Arc<esi::Device>>> {
        if !self.library.has_files() {
            return Ok(Vec::from_iter(esi::built_in(&identity)));
        }
        let (question, mut answers) =
            ((Identity { serial: 0, ..identity }, names), self.answers.lock().await);
        if let Some(known) = answers.get(&question) {
            return Ok(known.clone());
        }
        let (library, names) = (self.library.clone(), question.1.clone());
        let read = move || match names {
            Some((order, name)) => library.find_named(&identity, &order, &name),
            None => Vec::from_iter(library.find(&identity)),
        };
        let found = self.errands.run(self.warnings.current().as_ref(), read).await?;
        Ok(answers.entry(question).or_insert(found).clone())
    }
}
