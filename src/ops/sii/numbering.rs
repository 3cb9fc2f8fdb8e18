//! Which serial number and which alias each board gets.

use std::collections::{BTreeMap, HashSet};

use super::serials::{SerialLog, Status};
use crate::{Error, ErrorKind, Identity, Position, Result, sii::program::BoardIds};

/// Where serial numbers come from.
#[derive(Debug, Clone)]
pub(crate) enum Serials {
    /// This one, for a single board. If `forced`, even if another board has had it.
    Exactly { serial: u32, forced: bool },
    /// The lowest from `first` on that the product has never had. A board keeps its own, unless
    /// `renumber` is set and this count has not given it.
    Counted { first: u32, renumber: bool },
    /// What the board's label says, by position.
    Labels(BTreeMap<Position, u32>),
}

/// A board, as far as its numbers go.
pub(super) struct Candidate {
    pub position: Position,
    /// For messages.
    pub name: String,
    pub product: Identity,
    /// What it has, or was getting when a write was cut.
    pub own: BoardIds,
    /// The number of an unfinished write at its position that may not have changed a word.
    pub pending: Option<u32>,
    /// The one number that is asked for was taken off its last board by a restore.
    pub is_undone: bool,
}

#[derive(Debug, Default)]
pub(super) struct Assigned {
    pub ids: BoardIds,
    /// The number is from another log.
    pub is_foreign: bool,
    /// The alias is one that the log has yet to be told of.
    pub has_new_alias: bool,
    pub warnings: Vec<String>,
}

impl Candidate {
    fn id(&self, serial: u32) -> Identity {
        Identity { serial, revision: 0, ..self.product }
    }

    /// Boards leave a factory that does not number them with 0.
    fn serial(&self) -> Option<u32> {
        self.own.serial.filter(|&serial| serial != 0)
    }

    fn refusal(&self, reason: String) -> Error {
        let error =
            Error::new(ErrorKind::Refused, format!("{} is not written: {reason}", self.name));
        Error { position: Some(self.position), ..error }
    }

    /// Fails if `serial` is, or may be, on another board.
    fn require_free(&self, serial: u32, log: &SerialLog, is_label: bool) -> Result<()> {
        let is_free = match log.status(&self.id(serial)) {
            None => true,
            Some(Status::Failed) if is_label => true,
            Some(Status::Failed | Status::Reserved) if self.pending == Some(serial) => true,
            Some(_) => self.own.serial == Some(serial) || self.is_undone,
        };
        let reason = format!("serial {serial} is already in {}", log.path.display());
        if is_free { Ok(()) } else { Err(self.refusal(reason)) }
    }
}

impl Serials {
    pub(super) fn assign(&self, boards: &[Candidate], log: &SerialLog) -> Result<Vec<Assigned>> {
        let (mut all, mut taken) = (Vec::new(), HashSet::new());
        // Those that keep a number come first, so that no other board is given it.
        for board in boards {
            let mut assigned = Assigned::default();
            assigned.ids.serial = self.fixed_for(board, log, &mut assigned.warnings)?;
            if let Some(serial) = assigned.ids.serial.take_if(|it| !taken.insert(board.id(*it))) {
                let twin = format!("another board on the ring has serial {serial} too");
                if !matches!(self, Self::Counted { .. }) {
                    return Err(board.refusal(twin));
                }
                assigned.warnings.push(format!("{twin}, so this one gets a new number"));
            }
            let logged = assigned.ids.serial.and_then(|serial| log.status(&board.id(serial)));
            assigned.is_foreign = assigned.ids.serial.is_some_and(|it| Some(it) == board.serial())
                && matches!(logged, None | Some(Status::Kept));
            if let (Self::Counted { .. }, Some(serial), None) = (self, assigned.ids.serial, logged)
            {
                assigned
                    .warnings
                    .push(format!("it keeps serial {serial}, which is from elsewhere"));
            }
            all.push(assigned);
        }
        let Self::Counted { first, .. } = *self else { return Ok(all) };
        for (board, assigned) in boards.iter().zip(&mut all).filter(|it| it.1.ids.serial.is_none())
        {
            // All ones is what an erased chip has.
            let mut ids = (first..u32::MAX).map(|serial| board.id(serial));
            let free = ids.find(|id| log.status(id).is_none() && taken.insert(*id));
            let none_left = || Error::usage(format!("no serial number from {first} is free"));
            assigned.ids.serial = Some(free.ok_or_else(none_left)?.serial);
        }
        Ok(all)
    }

    /// The number that `board` has without a count.
    fn fixed_for(
        &self,
        board: &Candidate,
        log: &SerialLog,
        warnings: &mut Vec<String>,
    ) -> Result<Option<u32>> {
        match *self {
            Self::Exactly { serial, forced } => match board.require_free(serial, log, false) {
                Err(_) if forced => {
                    warnings.push(format!("serial {serial} is already in {}", log.path.display()));
                    Ok(Some(serial))
                }
                outcome => outcome.map(|()| Some(serial)).map_err(|error| {
                    error.hint("give another number; --force gives this one a second time")
                }),
            },
            Self::Counted { first, renumber } => {
                let is_from_here = |&serial: &u32| {
                    let status = log.status(&board.id(serial));
                    serial >= first && !matches!(status, None | Some(Status::Kept))
                };
                let foreign = board.serial().filter(|_| !renumber);
                Ok(board.own.serial.filter(is_from_here).or(foreign))
            }
            Self::Labels(ref labels) => {
                let unscanned = || board.refusal("its label has not been scanned".into());
                let label = *labels.get(&board.position).ok_or_else(unscanned)?;
                if let Some(own) = board.serial().filter(|&own| own != label) {
                    return Err(
                        board.refusal(format!("it has serial {own}, but its label says {label}"))
                    );
                }
                board.require_free(label, log, true).map(|()| Some(label))
            }
        }
    }
}

/// Gives each board that has none the lowest alias from `first` on that the log has never had.
pub(super) fn count_aliases(
    first: u16,
    boards: &[Candidate],
    all: &mut [Assigned],
    log: &SerialLog,
) -> Result<()> {
    let mut taken = HashSet::new();
    for (board, assigned) in boards.iter().zip(&mut *all) {
        assigned.ids.alias = board.own.alias.filter(|&alias| alias != 0 && taken.insert(alias));
    }
    for (board, assigned) in boards.iter().zip(all) {
        let free = || (first..u16::MAX).find(|&alias| !log.has_alias(alias) && taken.insert(alias));
        let alias = assigned.ids.alias.or_else(free);
        let alias = alias.ok_or_else(|| board.refusal(format!("no alias from {first} is free")))?;
        (assigned.ids.alias, assigned.has_new_alias) = (Some(alias), !log.has_alias(alias));
    }
    Ok(())
}
