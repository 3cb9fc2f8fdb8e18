//! The named positions of the machine file.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AxisRef, Target};
use crate::{
    Result,
    ops::{Call, Operation, Session},
};

/// Lists the positions that the machine file has now.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ListPositions {}

/// The reply to [`ListPositions`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Positions {
    /// In the order of their names.
    pub positions: Vec<NamedPosition>,
}

/// A place for each of some axes.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct NamedPosition {
    /// Its name, in lower case.
    pub name: String,
    /// Its axes, by name if they have one.
    pub targets: Vec<Target>,
}

impl Operation for ListPositions {
    const NAME: &'static str = "axis.positions";
    type Reply = Positions;

    fn run(self, session: &Session, _: &Call) -> Result<Positions> {
        let machine = session.read_machine()?;
        let axis = |number: usize| {
            let name = machine.axes.get(&number).and_then(|axis| axis.name.clone());
            name.map_or(number.into(), AxisRef::Name)
        };
        let positions = machine.positions.iter().map(|(name, places)| NamedPosition {
            name: name.clone(),
            targets: Vec::from_iter(
                places.iter().map(|(&number, &position)| Target { axis: axis(number), position }),
            ),
        });
        Ok(Positions { positions: positions.collect() })
    }
}
