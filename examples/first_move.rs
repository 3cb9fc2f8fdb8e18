//! Scans a ring, reads an object and moves two axes.
//!
//! `cargo run --example first_move` uses the virtual bench. For real devices, name the interface:
//! `cargo run --example first_move eth1 machine.toml`.

use ecatctl::ops::{Options, Session, Target, axis::Move, scan::Scan, sdo};

fn main() -> ecatctl::Result<()> {
    let mut arguments = std::env::args().skip(1);
    let target = arguments.next().map_or(Target::Sim("tmcm3213".into()), Target::Interface);
    let mut options = Options::from(target);
    options.machine_file = arguments.next().map(Into::into);
    let session = Session::open(options)?;

    for device in session.run(Scan::default())?.devices {
        println!("device {} is {}, in {}", device.position, device.name, device.state);
    }
    println!("its firmware is {}", session.run(sdo::Read::new("Software version"))?.value);

    // Speed and acceleration come from the machine file.
    for axis in session.run(Move::to([(0, 51_200), (1, -25_600)]))?.axes {
        println!("axis {} is at {}", axis.axis, axis.position);
    }
    session.close()
}
