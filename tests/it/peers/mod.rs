//! The master and the bench against outsiders, over a veth pair.

mod ethercrab;
mod host;
mod line;
mod own_master;
mod soem;
mod standard;
mod veth;
