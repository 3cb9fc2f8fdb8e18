//! A beam between two motors, which lets one get only so far ahead of the other.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex, PoisonError},
};

use serde::Deserialize;

use super::mechanics::Mechanics;
use crate::{Error, Result, wire::text::printable};

/// Devices catch up with time one after the other. A moving end is foreseen for this many seconds.
const FORESIGHT: f64 = 0.02;

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BeamSettings {
    /// The same on both motors.
    pub name: String,
    /// The skew at which it binds.
    pub binds_at: Option<u32>,
    /// This motor faces the other way.
    #[serde(default)]
    pub mirrored: bool,
}

/// One end, as it was last seen.
#[derive(Debug, Clone, Copy, Default)]
struct Place {
    seconds: f64,
    position: f64,
    velocity: f64,
}

#[derive(Debug, Clone)]
pub(super) struct BeamEnd {
    places: Arc<Mutex<[Place; 2]>>,
    own: usize,
    sign: f64,
    binds_at: f64,
    pub worst_skew: f64,
}

impl BeamEnd {
    /// Notes where this end is, and returns the positions between which the other holds it.
    pub fn room(&mut self, seconds: f64, position: f64, velocity: f64) -> [f64; 2] {
        let mut places = self.places.lock().unwrap_or_else(PoisonError::into_inner);
        let sign = self.sign;
        places[self.own] = Place { seconds, position: sign * position, velocity: sign * velocity };
        let other = places[1 - self.own];
        let age = seconds - other.seconds;
        // Without frames, the other end may be far ahead or behind in time.
        if age.abs() > FORESIGHT {
            return [f64::MIN, f64::MAX];
        }
        let there = sign * (other.position + other.velocity * age);
        self.worst_skew = self.worst_skew.max((position - there).abs());
        [(there - self.binds_at).min(position), (there + self.binds_at).max(position)]
    }
}

/// Joins the `motors` that name the same beam.
pub(super) fn join<'a>(motors: impl Iterator<Item = &'a mut Mechanics>) -> Result<()> {
    let mut beams = BTreeMap::<_, Vec<_>>::new();
    for motor in motors {
        if let Some(beam) = motor.settings.beam.clone() {
            beams.entry(beam.name.clone()).or_default().push((beam, motor));
        }
    }
    for (name, ends) in beams {
        if ends.len() != 2 {
            let (name, count) = (printable(&name), ends.len());
            return Err(Error::file(format!(
                "the beam `{name}` needs two motors, and has {count}"
            )));
        }
        let limit = ends.iter().filter_map(|(beam, _)| beam.binds_at).min();
        let (places, binds_at) = (Arc::default(), limit.map_or(f64::INFINITY, f64::from));
        for (own, (beam, motor)) in ends.into_iter().enumerate() {
            let (places, sign) = (Arc::clone(&places), if beam.mirrored { -1.0 } else { 1.0 });
            motor.beam = Some(BeamEnd { places, own, sign, binds_at, worst_skew: 0.0 });
        }
    }
    Ok(())
}
