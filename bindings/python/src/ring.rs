//! A connection, for the process that has opened it.

use std::{mem, process, sync::Arc};

use ecatctl::{Error, ErrorKind, Result, connection::Connection};
use pyo3::prelude::*;

use crate::{
    ctrl_c, failure,
    job::{Job, wait_for},
};

/// An open ring. After a fork, the child has none of its threads, and so leaves it alone.
#[pyclass(frozen, module = "ecatctl._native")]
pub struct Ring {
    connection: Arc<Connection>,
    process: u32,
}

fn misuse(message: String) -> Error {
    Error::new(ErrorKind::Usage, message)
}

impl Ring {
    fn new(connection: Connection) -> PyResult<Self> {
        let connection = Arc::new(connection);
        ctrl_c::watch(&connection)?;
        Ok(Self { connection, process: process::id() })
    }

    fn own(&self) -> Result<&Arc<Connection>> {
        let message = || "this ring was opened by another process; open one in this".into();
        (self.process == process::id()).then_some(&self.connection).ok_or_else(|| misuse(message()))
    }
}

#[pymethods]
impl Ring {
    /// Opens it, or if it is `deferred` only finds its server. Gives the warnings too.
    #[staticmethod]
    fn open(py: Python<'_>, options: &str, deferred: bool) -> PyResult<(Self, Vec<String>)> {
        let options = serde_json::from_str(options)
            .map_err(|cause| failure(misuse(format!("bad option: {cause}"))))?;
        let open = if deferred { Connection::deferred } else { Connection::open };
        let (connection, warnings) = wait_for(py, |call| open(&options, call))?;
        Ok((Self::new(connection)?, warnings))
    }

    #[staticmethod]
    fn for_files() -> Self {
        Self { connection: Connection::without_ring().into(), process: process::id() }
    }

    #[getter]
    fn is_served(&self) -> bool {
        self.connection.is_served()
    }

    #[getter]
    fn is_virtual(&self) -> bool {
        self.connection.is_virtual()
    }

    fn start(&self, name: String, request: String) -> PyResult<Job> {
        let connection = self.own().map_err(failure)?.clone();
        ctrl_c::arm();
        Job::start(move |call| {
            let request = serde_json::from_str(&request)
                .map_err(|cause| misuse(format!("bad {name} request: {cause}")))?;
            ctrl_c::catch_up();
            connection.run(&name, request, call).map(|reply| reply.to_string())
        })
    }

    /// Gives the warnings.
    fn interrupt(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        let Ok(connection) = self.own() else { return Ok(Vec::new()) };
        let interrupt = |call: &_| {
            connection.interrupt(call);
            Ok(())
        };
        Ok(wait_for(py, interrupt)?.1)
    }

    /// Gives the warnings.
    fn close(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        let Ok(connection) = self.own() else { return Ok(Vec::new()) };
        Ok(wait_for(py, |call| connection.close(call))?.1)
    }
}

impl Drop for Ring {
    fn drop(&mut self) {
        if self.own().is_err() {
            mem::forget(self.connection.clone());
        }
    }
}
