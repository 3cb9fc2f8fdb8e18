//! `ecatctl._native`: requests as JSON text, on threads of their own. No wait holds the GIL, and no
//! thread here runs Python. All that feels like Python is in the package around it.

mod ctrl_c;
mod job;
mod ring;

use std::{
    ffi::OsString,
    io::{self, Write},
    path::PathBuf,
};

use ecatctl::ops::record;
use pyo3::{create_exception, exceptions::PyException, prelude::*, types::PyByteArray};

create_exception!(_native, Failure, PyException, "An error of the library, as JSON text.");

fn failure(error: ecatctl::Error) -> PyErr {
    Failure::new_err(serde_json::to_string(&error).unwrap_or_default())
}

/// Runs the command line on `words`, and gives its exit code.
#[pyfunction]
fn main(py: Python<'_>, words: Vec<OsString>) -> u8 {
    py.detach(|| {
        let code = ecatctl::cli::main_with(&words);
        // A program in Rust would do this as it ends.
        let _ = io::stdout().flush();
        code
    })
}

/// A name, a unit, and native doubles.
type Column<'py> = (String, String, Bound<'py, PyByteArray>);

/// The columns of a recording, and the warnings.
#[pyfunction]
fn read_columns(py: Python<'_>, file: PathBuf) -> PyResult<(Vec<Column<'_>>, Vec<String>)> {
    let (columns, warnings) = job::wait_for(py, |call| record::read_columns(&file, call))?;
    let columns = columns.into_iter().map(|column| {
        let fill = |bytes: &mut [u8]| {
            for (cell, value) in bytes.as_chunks_mut().0.iter_mut().zip(&column.values) {
                *cell = value.to_ne_bytes();
            }
            Ok(())
        };
        let bytes = PyByteArray::new_with(py, size_of_val(&column.values[..]), fill)?;
        Ok((column.name, column.unit, bytes))
    });
    Ok((columns.collect::<PyResult<_>>()?, warnings))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{Failure, job::Job, main, read_columns, ring::Ring};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
