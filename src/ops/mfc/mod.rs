//! The MFC IO block of TMC8462 boards: its configuration, and its functions at run time.

mod build;
mod buses;
mod outputs;
mod registers;
mod show;
mod status;
mod step;

use std::rc::Rc;

pub use self::{
    build::{Build, Built},
    buses::{I2c, Received, Spi},
    outputs::{Dac, DacOutput, Gpio, Level, Levels, Pwm, PwmOutput},
    registers::{Read, RegisterValue, RegisterValues, Write},
    show::{Configuration, Decode, MappedRegister, PinUse, RegulatorSetting, Show},
    status::{
        Emergency, EmergencyState, HighVoltage, HighVoltageState, Watchdog, WatchdogPin,
        WatchdogState,
    },
    step::{Step, StepChannel, StepChannels},
};
use super::{Call, DeviceSelector, Session};
use crate::{
    Position, Result,
    call::RingCall,
    devices::tmc8462::{self, Board},
    master::Device,
    ring::Ring,
};

/// The board that `selector` means, which must have an MFC configuration.
pub(super) fn select(ring: &Ring, selector: DeviceSelector) -> Result<Rc<Device>> {
    let device = selector.one(&ring.devices(), "a TMC8462", tmc8462::is_chip)?;
    tmc8462::design_of(&device).map(|_| device)
}

/// The board at `position`, with fresh inputs. The ring must be in OP.
pub(super) async fn attach(ring: &Ring, position: Position) -> Result<Rc<Board>> {
    let cycle = ring.master.start().await?;
    ring.boards.attach(&ring.master, select(ring, DeviceSelector::Position(position))?, cycle).await
}

/// Runs `task` on a board with the ring in OP. A wrong device is refused before the ring is started.
fn on_board<T: Send + 'static>(
    (session, call): (&Session, &Call),
    selector: DeviceSelector,
    task: impl AsyncFnOnce(&Board, &RingCall) -> Result<T> + Send + 'static,
) -> Result<T> {
    let position = session
        .on_ring(call, move |ring, _| async move { Ok(select(&ring, selector)?.position) })?;
    session.in_op(call, move |ring, call| async move {
        task(&*attach(&ring, position).await?, &call).await
    })
}
