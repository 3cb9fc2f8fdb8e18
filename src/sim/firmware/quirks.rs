//! The ways in which firmware in the field departs from the usual.

use serde::Deserialize;

use super::Blueprint;

/// Odd behaviour of a device's firmware. All of it is off by default.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Quirks {
    /// How long INIT to PRE-OP takes, in milliseconds.
    pub pre_op_ms: Option<u32>,
    /// How long PRE-OP to SAFE-OP takes.
    pub safe_op_ms: Option<u32>,
    /// How long SAFE-OP to OP takes.
    pub op_ms: Option<u32>,
    /// It reads the EEPROM on its way to PRE-OP, and refuses (0x0050) if the master holds it.
    pub needs_eeprom: bool,
    /// It refuses SAFE-OP (0x0024) for this many milliseconds after power-on.
    pub cold_start_ms: u32,
    /// It refuses SAFE-OP (0x0025) until the assignment of its outputs has been written.
    pub needs_assignment: bool,
    /// Its mapping objects leave out the gaps that its process data has.
    pub hides_gaps: bool,
    /// It refuses every change to its PDO assignment and mapping.
    pub fixed_mapping: bool,
    /// It refuses complete access, whatever its description says.
    pub no_complete_access: bool,
    /// It refuses SDO Information, whatever its description says.
    pub no_sdo_info: bool,
    /// It refuses SAFE-OP (0x0030) unless its sync signals are already set up.
    pub needs_sync: bool,
    /// How many cycles it wants in step with SYNC0 before OP.
    pub sync_settle_cycles: Option<u32>,
    /// The sync error count above which it leaves OP. A miss adds 3, a good cycle takes 1 off.
    pub sync_error_limit: Option<u32>,
    /// The AL status code that it gives for frames out of step, in place of 0x001A.
    pub sync_error_code: Option<u16>,
    /// The longest SYNC0 period that it accepts, in microseconds (else 0x0036).
    pub max_cycle_us: Option<u32>,
    /// How long a mailbox reply takes, in microseconds.
    pub reply_us: Option<u32>,
    /// How many emergencies come before each CoE reply.
    pub emergencies_before_reply: u8,
    /// How many EoE frames come before each CoE reply.
    pub eoe_before_reply: u8,
    /// It sends another emergency whenever its mailbox is free.
    pub endless_emergencies: bool,
    /// It announces this many bytes for every object that is read, and its segments never end.
    pub announces_bytes: Option<u32>,
    /// It damages about one mailbox message in this many.
    pub garbles_every: u32,
    /// Picks which messages, and how.
    pub garble_seed: u32,
    /// The object in which it counts the SDO transfers that it is asked for.
    pub transfer_counter: Option<u16>,
    /// How often it answers each FoE data packet with BUSY.
    pub foe_busy_replies: u16,
    /// The password that its files need.
    pub foe_password: Option<u32>,
    /// It serves files only in BOOT.
    pub foe_only_in_boot: bool,
    /// The numbers of the FoE packets that it sends wrap after 255.
    pub foe_8_bit_packet_numbers: bool,
}

impl Blueprint {
    pub fn add_quirks(&mut self, mut quirks: Quirks) {
        let (timing, sync) = (&mut self.timing, &mut self.sync);
        for (ns, quirk, unit) in [
            (&mut timing.to_pre_op_ns, quirks.pre_op_ms, 1_000_000),
            (&mut timing.to_safe_op_ns, quirks.safe_op_ms, 1_000_000),
            (&mut timing.to_op_ns, quirks.op_ms, 1_000_000),
            (&mut timing.reply_ns, quirks.reply_us, 1_000),
        ] {
            *ns = quirk.map_or(*ns, |time| (u64::from(time) * unit).max(1));
        }
        sync.supported |= quirks.needs_sync;
        sync.required |= quirks.needs_sync;
        sync.settle_cycles = quirks.sync_settle_cycles.unwrap_or(sync.settle_cycles);
        sync.error_limit = quirks.sync_error_limit.or(sync.error_limit);
        sync.error_code.0 =
            quirks.sync_error_code.filter(|&it| it != 0).unwrap_or(sync.error_code.0);
        if let Some(limit) = quirks.max_cycle_us {
            sync.max_cycle_ns = limit.saturating_mul(1_000);
        }
        self.coe.complete_access &= !quirks.no_complete_access;
        self.coe.sdo_info &= !quirks.no_sdo_info;
        // A description or an application may have asked for these two already.
        quirks.needs_eeprom |= self.quirks.needs_eeprom;
        quirks.foe_only_in_boot |= self.quirks.foe_only_in_boot;
        self.quirks = quirks;
    }
}
