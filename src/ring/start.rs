//! Scans and starts the ring as the machine file wants it.

use std::rc::Rc;

use super::Ring;
use crate::{
    DataType, Error, ErrorKind, Result,
    config::StartupWrite,
    devices::{dictionary, family::Family},
    link::together,
    machine::startup::StartupSdo,
    master::Device,
    wire::mailbox::coe::SdoAddress,
};

impl Ring {
    pub fn family_of(&self, device: &Device) -> &Family {
        self.families.of(&device.identity)
    }

    /// Finds the devices, unless that has been done, and hands them the wishes that need no frame.
    pub async fn scan(&self) -> Result<()> {
        if !self.op_users.any_request() {
            self.master.refresh().await?;
        }
        self.master.scan().await?;
        let scan = self.master.scan_number();
        if self.wished_in_scan.replace(scan) != scan {
            self.give_wishes(&self.master.devices());
        }
        Ok(())
    }

    pub(super) fn give_wishes(&self, devices: &[Rc<Device>]) {
        for (device, config) in self.machine.described(devices) {
            device.change_wishes(|wishes| wishes.clone_from(&config.wishes));
        }
        for device in devices {
            device.change_wishes(|wishes| wishes.cycle = self.master.timing.cycle);
            let Some(count) = self.family_of(device).axes else { continue };
            let allowed = device.wishes().axes.clone();
            let count = allowed.map_or(count, |it| count.clamp(*it.start(), *it.end()));
            device.change_wishes(|wishes| wishes.axes = Some(count..=count));
        }
    }

    /// Stops the cycle and scans afresh.
    pub async fn rescan(&self) -> Result<()> {
        self.master.rescan().await?;
        self.scan().await
    }

    /// Before the ring is started or given a command: checks it, and completes its devices' wishes.
    pub async fn prepare(&self) -> Result<()> {
        if self.master.cycle().is_none() || self.machine.ends_early(&self.master) {
            self.machine.require_match(&self.master)?;
        }
        self.complete_wishes().await
    }

    /// Starts the ring for work that only reads. That also runs on what lies before a break, and
    /// then leaves the fault latched.
    pub async fn start_to_read(&self) -> Result<()> {
        let is_broken = || self.master.cycle().is_some_and(|cycle| !cycle.is_whole());
        if is_broken() {
            return Ok(());
        } else if self.master.cycle().is_none() {
            self.machine.require_match_so_far(&self.master)?;
            self.complete_wishes().await?;
        }
        match self.master.start().await {
            Err(error) if !is_broken() => Err(error),
            _ => Ok(()),
        }
    }

    /// Looks up the entries that the machine file's mappings give by name.
    pub async fn resolve_mappings(&self, devices: &[Rc<Device>]) -> Result<()> {
        let open = (self.machine.described(devices))
            .filter(|(device, _)| device.is_usable() && !device.wishes().has_mapping());
        let named =
            open.filter_map(|(device, config)| Some((device, config.named_mapping.as_ref()?)));
        together(named.map(async |(device, mapping)| {
            let (family, file) = (self.family_of(&device), self.machine.name());
            match dictionary::resolve_mapping(&device, family, mapping, file).await {
                Ok([rx, tx]) => device.change_wishes(|it| {
                    (it.rx_pdos, it.tx_pdos, it.obstacle) = (rx, tx, None);
                }),
                // A device that misbehaves fails in its own start, and holds up no other.
                Err(error) if error.is_misbehaviour() => {
                    device.change_wishes(|it| it.obstacle = Some(error));
                }
                Err(mistake) => return Err(mistake),
            }
            Ok(())
        }))
        .await
        .map(drop)
    }

    /// Fails if a device has other modules than the machine file lists, as for another identity.
    async fn require_modules(&self, devices: &[Rc<Device>]) -> Result<()> {
        let modular =
            self.machine.described(devices).filter(|(_, config)| config.wishes.modules.is_some());
        together(modular.map(async |(device, _)| match device.try_mailbox().await? {
            true => device.require_modules().await.or_else(|error| match error.kind {
                ErrorKind::Difference | ErrorKind::Usage => Err(error),
                _ => Ok(()),
            }),
            false => Ok(()),
        }))
        .await
        .map(drop)
    }

    /// Checks the modules, and turns names and start-up SDOs into numbers, unless the ring is running.
    pub async fn complete_wishes(&self) -> Result<()> {
        if self.master.cycle().is_some() {
            return Ok(());
        }
        self.complete_wishes_of(&self.devices()).await
    }

    pub(super) async fn complete_wishes_of(&self, devices: &[Rc<Device>]) -> Result<()> {
        let usable = devices.iter().filter(|device| device.is_usable());
        together(usable.map(|device| self.family_of(device).choose_clock_mode(device))).await?;
        let file = self.machine.name();
        self.require_modules(devices).await?;
        self.resolve_mappings(devices).await?;
        let with_sdos = self.machine.described(devices).filter(|(device, config)| {
            let is_unresolved = config.named_mapping.is_some() && !device.wishes().has_mapping();
            !config.sdos.is_empty() && !is_unresolved && !device.esc.is_away()
        });
        together(with_sdos.map(async |(device, config)| {
            let (mut writes, mut obstacle) = (Vec::new(), None);
            for line in &config.sdos {
                let origin = format!("{file}:{}", line.line);
                match encode(&device, self.family_of(&device), line).await {
                    Ok((target, data)) => {
                        let in_safe_op = line.in_safe_op;
                        writes.push(StartupWrite { target, in_safe_op, data, origin });
                    }
                    Err(error) => {
                        let message = format!("{origin}: {}", error.message);
                        obstacle = Some(Error { message, ..error });
                        break;
                    }
                }
            }
            // A device that misbehaves fails in its own start, and holds up no other.
            if let Some(mistake) = obstacle.take_if(|error| !error.is_misbehaviour()) {
                return Err(mistake);
            }
            device.change_wishes(|it| (it.writes, it.obstacle) = (writes, obstacle));
            Ok(())
        }))
        .await
        .map(drop)
    }
}

async fn encode(
    device: &Device,
    family: &Family,
    line: &StartupSdo,
) -> Result<(SdoAddress, Vec<u8>)> {
    device.require_coe()?;
    device.ensure_mailbox().await?;
    let entry = dictionary::resolve(device, family, &line.object).await?;
    let target = SdoAddress { object: entry.object, complete: line.complete };
    if line.complete {
        let data_type = line.data_type.or(Some(DataType::OctetString));
        return Ok((target, entry.encode(data_type, &line.value)?.1));
    }
    let (data_type, bytes) = entry.encode(line.data_type, &line.value)?;
    entry.check_range(&bytes)?;
    Ok((target, entry.padded(device, data_type, bytes).await?))
}
