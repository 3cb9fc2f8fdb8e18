//! The virtual bench through its public API.

mod boards;
mod captures;
mod file;
mod latency;
