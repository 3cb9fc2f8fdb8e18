//! Scans and starts the ring as the machine file wants it.

use super::Ring;
use crate::{
    Error, ObjectId, Result,
    config::StartupWrite,
    devices::{dictionary, family::Family},
    link::together,
    machine::device::StartupSdo,
    master::Device,
};

impl Ring {
    pub fn family_of(&self, device: &Device) -> &Family {
        self.families.of(&device.identity)
    }

    /// Finds the devices, unless that has been done, and hands them the wishes that need no frame.
    pub async fn scan(&self) -> Result<()> {
        self.master.scan().await?;
        let scan = self.master.scan_number();
        if self.wished_in_scan.replace(scan) != scan {
            for (device, config) in self.machine.described(&self.master) {
                device.change_wishes(|wishes| wishes.clone_from(&config.wishes));
            }
            for device in self.master.devices() {
                let Some(count) = self.family_of(&device).axes else { continue };
                let allowed = device.wishes().axes.clone();
                let count = allowed.map_or(count, |it| count.clamp(*it.start(), *it.end()));
                device.change_wishes(|wishes| wishes.axes = Some(count..=count));
            }
        }
        Ok(())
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

    /// Turns all start-up SDOs into bytes, unless the ring is running.
    pub async fn complete_wishes(&self) -> Result<()> {
        if self.master.cycle().is_some() {
            return Ok(());
        }
        let devices = self.devices();
        let usable = devices.iter().filter(|device| device.is_usable());
        together(usable.map(|device| self.family_of(device).choose_clock_mode(device))).await?;
        let file = self.machine.name();
        let with_sdos = self.machine.described(&self.master).filter(|(device, config)| {
            !config.sdos.is_empty() && self.scope.as_ref().is_none_or(|it| it.has(device.position))
        });
        together(with_sdos.map(async |(device, config)| {
            let (mut writes, mut obstacle) = (Vec::new(), None);
            for line in &config.sdos {
                let origin = format!("{file}:{}", line.line);
                match encode(&device, self.family_of(&device), line).await {
                    Ok((object, data)) => writes.push(StartupWrite { object, data, origin }),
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
) -> Result<(ObjectId, Vec<u8>)> {
    device.require_coe()?;
    device.ensure_mailbox().await?;
    let entry = dictionary::resolve(device, family, &line.object).await?;
    let (data_type, bytes) = entry.encode(line.data_type, &line.value)?;
    entry.check_range(&bytes)?;
    Ok((entry.object, entry.padded(device, data_type, bytes).await?))
}
