//! The parameters of an SoE device, whose files have IDNs in place of objects.

use std::{collections::HashSet, time::Duration};

use super::{
    Changes, Difference, Parameter,
    compare::{ParsedFile, is_local},
    file::Setting,
};
use crate::{
    AlState, DataType, Error, ErrorKind, ObjectId, Result, Value,
    call::RingCall,
    config::IdnValue,
    master::Device,
    ops::soe::Content,
    ring::Ring,
    wire::{
        idn::{Attribute, Idn, IdnAddress},
        mailbox::soe::element,
        reader,
        text::from_hex,
    },
};

/// The command values for velocity, position and torque, and the control word.
const COMMAND_VALUES: [Idn; 4] = [Idn(36), Idn(47), Idn(80), Idn::CONTROL_WORD];
/// In the status word: the drive makes torque.
const ENABLED: u64 = 0b11 << 14;
const STORE_LIMIT: Duration = Duration::from_secs(60);

/// Why an IDN is no parameter, if it is none.
fn exclusion(idn: Idn, attribute: Attribute) -> Option<&'static str> {
    Some(match idn {
        _ if idn.is_mapping() || idn.is_cycle_time() => "the master sets it at every start",
        _ if COMMAND_VALUES.contains(&idn) => "it could move an axis",
        _ if attribute.is_command() => "it is a command",
        _ if attribute.writable() == [false; 3] => "it is read-only",
        _ => return None,
    })
}

/// `bytes` as a value, a list as its items in one text; or as they are if that would not bring them back.
fn faithful(attribute: Attribute, bytes: &[u8]) -> (DataType, Value) {
    let returns = |content: &Content| {
        let again = attribute.encode(&content.to_string());
        again.is_ok_and(|again| attribute.content(&again) == attribute.content(bytes))
    };
    match Content::of(attribute, bytes).filter(returns) {
        Some(Content::One(value)) => (attribute.data_type(), value),
        Some(list) => (attribute.data_type(), Value::Text(list.to_string())),
        None => (DataType::OctetString, Value::Bytes(bytes.to_vec())),
    }
}

fn object_of(at: IdnAddress) -> ObjectId {
    ObjectId::new(at.idn.0, at.drive)
}

/// What each drive lists for a backup, or else all that can be written.
pub(super) async fn read(device: &Device, call: &RingCall) -> Result<Vec<Parameter>> {
    let (mut all, mut parameters) = (Vec::new(), Vec::new());
    for drive in 0..device.sources().soe_drives() {
        let listed = match device.read_idn_list(Idn::BACKUP_LIST.on(drive)).await {
            Err(error) if error.kind == ErrorKind::Abort => {
                device.read_idn_list(Idn::ALL.on(drive)).await
            }
            listed => listed,
        };
        all.extend(listed?.into_iter().map(|idn| idn.on(drive)));
    }
    let (label, mut seen) = (format!("device {}", device.position), HashSet::new());
    for (done, &at) in (0..).zip(&all).filter(|(_, at)| seen.insert(**at)) {
        call.progress(&label, done, all.len() as u64, at);
        call.check()?;
        match read_one(device, at).await {
            Err(error) if is_local(&error) => device.ring_warnings.leave_out(&error),
            outcome => parameters.extend(outcome?),
        }
    }
    Ok(parameters)
}

async fn read_one(device: &Device, at: IdnAddress) -> Result<Option<Parameter>> {
    let attribute = device.idn_attribute(at).await?;
    if exclusion(at.idn, attribute).is_some() {
        return Ok(None);
    }
    let (data_type, value) = faithful(attribute, &device.read_idn(at, element::VALUE).await?);
    let name = device.idn_text(at, element::NAME).await?.unwrap_or_default();
    Ok(Some(Parameter { object: object_of(at), idn: Some(at.to_string()), name, data_type, value }))
}

/// A setting that the device has.
struct Checked {
    at: IdnAddress,
    attribute: Attribute,
    wanted: Vec<u8>,
    found: Vec<u8>,
}

impl Checked {
    fn differs_from(&self, bytes: &[u8]) -> bool {
        self.attribute.content(&self.wanted) != self.attribute.content(bytes)
    }

    fn show(&self, bytes: &[u8]) -> Value {
        faithful(self.attribute, bytes).1
    }

    /// `None` for a setting that is skipped.
    async fn of(device: &Device, setting: &Setting) -> Result<Option<Self>> {
        let at: IdnAddress = setting.object.parse()?;
        let attribute = device.idn_attribute(at).await?;
        if let Some(reason) = exclusion(at.idn, attribute) {
            device.warn(format_args!("does not get {at} from {}: {reason}", setting.place));
            return Ok(None);
        }
        let value = match setting.data_type {
            Some(DataType::OctetString) => IdnValue::Bytes(from_hex(&setting.value)?),
            _ => IdnValue::Typed(setting.value.clone()),
        };
        let wanted = device.encode_idn(at, &value).await?;
        Ok(Some(Self { at, attribute, wanted, found: device.read_idn(at, element::VALUE).await? }))
    }
}

impl ParsedFile {
    /// As [`apply`](Self::apply), once the device is known to have IDNs.
    pub(super) async fn apply_to_idns(
        &self,
        ring: &Ring,
        device: &Device,
        load: Option<bool>,
        call: &RingCall,
    ) -> Result<Changes> {
        let check = async |setting: &Setting| Checked::of(device, setting).await;
        let settings = self.check_all(device, call, check, |it| it.at.to_string()).await?;
        let differing = Vec::from_iter(settings.iter().filter(|it| it.differs_from(&it.found)));
        let mut differences = Vec::new();
        for it in &differing {
            differences.push(Difference {
                object: object_of(it.at),
                idn: Some(it.at.to_string()),
                name: device.idn_text(it.at, element::NAME).await?,
                file: it.show(&it.wanted),
                device: it.show(&it.found),
            });
        }
        if load.is_some() {
            make_ready(ring, device, &differing).await?;
            write(device, differing, call).await?;
        }
        let stored = load == Some(true) && store(device, call).await?;
        Ok(Changes { position: device.position, compared: settings.len(), differences, stored })
    }
}

/// Gets the device into a state that takes all the writes, with its motors off.
async fn make_ready(ring: &Ring, device: &Device, writes: &[&Checked]) -> Result<()> {
    for drive in 0..device.sources().soe_drives() {
        let status = device.probe_idn(Idn::STATUS_WORD.on(drive), element::VALUE).await?;
        if status.is_some_and(|word| reader::unsigned(&word) & ENABLED == ENABLED) {
            return Err(
                device.error(ErrorKind::Refused, format_args!("has its drive {drive} enabled"))
            );
        }
    }
    if ring.master.cycle().is_none() {
        return device.enter(AlState::PreOp).await;
    }
    let locked = writes.iter().find(|it| !it.attribute.writable()[2]);
    locked.map_or(Ok(()), |it| Err(super::load::only_outside_op(device, it.at)))
}

async fn write(device: &Device, mut pending: Vec<&Checked>, call: &RingCall) -> Result<()> {
    let mut refusals = Vec::new();
    // One setting may limit another that comes before it, so a refused one gets a second turn.
    for _ in 0..2 {
        refusals.clear();
        for setting in std::mem::take(&mut pending) {
            let written = async {
                call.check()?;
                device.write_idn(setting.at, &setting.wanted).await?;
                let found = device.read_idn(setting.at, element::VALUE).await?;
                let what = format!("{} reads back as {}", setting.at, setting.show(&found));
                if setting.differs_from(&found) { Err(Error::usage(what)) } else { Ok(()) }
            };
            match written.await {
                Err(error) if is_local(&error) => {
                    pending.push(setting);
                    refusals.push(error.message);
                }
                outcome => outcome.map_err(|it| super::load::left(device, "loaded in part", it))?,
            }
        }
    }
    super::load::require_all_taken(device, &refusals)
}

/// Has the drives keep their parameters over a power cycle, and says whether they can.
async fn store(device: &Device, call: &RingCall) -> Result<bool> {
    for at in (0..device.sources().soe_drives()).map(|drive| Idn::STORE.on(drive)) {
        if device.probe_idn(at, element::ATTRIBUTE).await?.is_none() {
            device.warn("has no command to store parameters (S-0-0264); if it forgets them at power-off, put them in the machine file");
            return Ok(false);
        }
        let stored = device.run_procedure(at, STORE_LIMIT, || call.check()).await;
        stored.map_err(|error| super::load::left(device, "loaded, but not stored", error))?;
    }
    Ok(true)
}
