//! Start-up commands in SoE and EoE.

use std::{collections::HashMap, time::Duration};

use super::{Device, machine_file::comment};
use crate::{
    Result,
    config::idns::telegram_list,
    esi::{self, IdnCommand, Transition},
    files::{quoted, xml::Element},
    machine::eoe::EoeTable,
    wire::{
        AlState,
        idn::{self, Idn},
        mailbox::{
            eoe::{Eoe, IpSettings, format_mac},
            soe::{Opcode, element},
        },
        reader,
        text::to_hex,
    },
};

impl Device {
    pub(super) fn add_idn_command(&mut self, command: Element) -> Result<()> {
        let mut write = esi::read_idn_command(command, command.field("DriveNo"))?;
        let is = |name, usual| {
            Ok::<_, crate::Error>(command.field(name).optional()?.unwrap_or(usual) == usual)
        };
        let address = write.address;
        if super::startup::is_disabled(command)? {
            self.skipped.push(format!("the command for {address}, which is disabled"));
        } else if !is("OpCode", Opcode::Write as u8)? || !is("Elements", element::VALUE)? {
            self.skipped.push(format!("the command for {address}: it writes no value"));
        } else {
            write.transitions = self.upward(&write.transitions, address);
            self.idns.push(write);
        }
        Ok(())
    }

    /// TwinCAT's data has the message's header, and Elmo's does not.
    pub(super) fn add_eoe_command(&mut self, command: Element) -> Result<()> {
        let data = command.field("Data").bytes()?;
        let settings = match Eoe::parse(&data) {
            _ if super::startup::is_disabled(command)? => None,
            Ok(Eoe::SetIp(settings)) if data.len() > 58 => Some(settings),
            _ => IpSettings::parse(&data).ok().filter(|_| data.len() == 58),
        };
        match settings.and_then(table_of) {
            Some(table) => self.eoe = Some(table),
            None => self.skipped.push("an EoE start-up command that sets no address".into()),
        }
        Ok(())
    }

    /// Makes the AT and MDT lists of the PDOs that stand for them, unless commands write those.
    pub(super) fn fold_telegrams(&mut self) {
        let pdos = self.channels.iter().filter(|_| !self.protocols.coe).flat_map(|it| &it.pdos);
        let lists = pdos.filter_map(telegram_list);
        for (address, idns) in Vec::from_iter(lists) {
            self.protocols.soe = true;
            if self.idns.iter().all(|write| write.address != address) {
                let (transitions, comment) = (vec![Transition::PRE_OP_TO_SAFE_OP], String::new());
                let data = idn::list_of_idns(idns);
                self.idns.push(IdnCommand { transitions, address, data, comment });
            }
        }
    }

    /// The cycle that it is told of.
    pub(super) fn soe_cycle(&self) -> Option<Duration> {
        let write = self.idns.iter().find(|it| it.address.idn == Idn::COMMUNICATION_CYCLE)?;
        Some(micros(&write.data)).filter(|cycle| !cycle.is_zero() && write.data.len() == 2)
    }

    pub(super) fn soe_drives(&self) -> u8 {
        self.idns
            .iter()
            .map(|write| write.address.drive + 1)
            .fold(self.protocols.soe.into(), u8::max)
    }

    pub(super) fn eoe_key(&self) -> Option<String> {
        let EoeTable { ip, gateway, dns, mac, name } = self.eoe.as_ref()?;
        let others = [("gateway", gateway), ("dns", dns), ("mac", mac), ("name", name)];
        let others = others
            .iter()
            .filter_map(|(key, it)| Some(format!(", {key} = {}", quoted(it.as_ref()?))));
        Some(format!("eoe = {{ ip = \"{ip}\"{} }}", String::from_iter(others)))
    }

    pub(super) fn add_idns(&self, cycle: Option<Duration>, lines: &mut Vec<String>) {
        let heading = "\n[device.soe] # written at every start, in this order";
        lines.extend(self.idns.first().map(|_| heading.into()));
        let mut times = HashMap::new();
        for IdnCommand { transitions, address, data, comment: purpose } in &self.idns {
            let is_list = [Idn::AT_LIST, Idn::MDT_LIST].contains(&address.idn);
            let plain = match idn::idns_in(data).filter(|_| is_list) {
                Some(idns) => {
                    Some(format!("{:?}", Vec::from_iter(idns.iter().map(Idn::to_string))))
                }
                None if address.idn.is_cycle_time() && Some(micros(data)) == cycle => {
                    Some("\"cycle\"".to_owned())
                }
                // Only the drive knows whether a number has a sign.
                None => None,
            };
            for transition in transitions {
                let time = *times.entry(address).and_modify(|count| *count += 1).or_insert(1);
                let again = if time > 1 { format!(" #{time}") } else { String::new() };
                let state = match transition.from {
                    AlState::Init => ", state = \"init\"",
                    AlState::SafeOp => ", state = \"safeop\"",
                    _ => "",
                };
                let value = match &plain {
                    Some(plain) if state.is_empty() => plain.clone(),
                    Some(plain) => format!("{{ value = {plain}{state} }}"),
                    None => format!("{{ hex = \"{}\"{state} }}", to_hex(data)),
                };
                lines.push(format!("\"{address}{again}\" = {value}{}", comment(purpose)));
            }
        }
    }
}

fn micros(data: &[u8]) -> Duration {
    Duration::from_micros(reader::unsigned(data))
}

/// `None` if a machine file would refuse its address. Other fields that it would are left out.
fn table_of(settings: IpSettings) -> Option<EoeTable> {
    let shown =
        |it: Option<std::net::Ipv4Addr>| Some(it.filter(|it| !it.is_unspecified())?.to_string());
    let ip = settings.address_with_prefix()?;
    let is_taken = |table: EoeTable| EoeTable { ip: ip.clone(), ..table }.settings().is_ok();
    let (mac, name) = (settings.mac.map(format_mac), settings.name.filter(|it| !it.is_empty()));
    let table = EoeTable {
        gateway: shown(settings.gateway),
        dns: shown(settings.dns),
        mac: mac.clone().filter(|_| is_taken(EoeTable { mac, ..EoeTable::default() })),
        name: name.clone().filter(|_| is_taken(EoeTable { name, ..EoeTable::default() })),
        ip: ip.clone(),
    };
    table.settings().is_ok().then_some(table)
}
