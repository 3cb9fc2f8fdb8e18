//! Released requests that cannot gain a field, as their successors.

use super::{
    Call, Operation, Session,
    axis::{Move, MoveAxes, Reply},
};
use crate::Result;

impl From<Move> for MoveAxes {
    fn from(Move { targets, relative, sync, dynamics, background }: Move) -> Self {
        Self { targets, relative, sync, dynamics, background, ..Self::default() }
    }
}

impl Operation for Move {
    const NAME: &'static str = MoveAxes::NAME;
    type Reply = Reply;

    fn run(self, session: &Session, call: &Call) -> Result<Reply> {
        MoveAxes::from(self).run(session, call)
    }
}
