//! The ways in which firmware in the field departs from the usual.

use serde::Deserialize;

use super::{Blueprint, Dictionary, standard_objects};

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
    /// A request in the middle of an FoE transfer is refused (0x8004), which ends the transfer.
    pub foe_keeps_transfer: bool,
    /// It answers an FoE read request with BUSY, and then wants an acknowledgement.
    pub foe_busy_on_read: bool,
    /// It raises 0x0012 if a sync manager changes before AL control was ever written.
    pub needs_al_control: bool,
    /// An error in SAFE-OP ignores the acknowledge; only INIT clears it.
    pub error_needs_init: bool,
    /// It refuses SAFE-OP (0x0001) until its telegram type has been set by SoE.
    pub needs_idns: bool,
    /// A process data sync manager must be enabled, at its address and with its very control byte,
    /// even at length 0.
    pub exact_sync_managers: bool,
    /// An unused process data sync manager must have length 0.
    pub checks_unused_sync_managers: bool,
    /// It refuses SAFE-OP (0x001F) unless its outputs feed the watchdog just when that is on.
    pub checks_watchdog: bool,
    /// Its sync error limit is 4, in object 0x10F1:2.
    pub strict_sync: bool,
    /// It has a diagnosis history (0x10F3) of this many messages.
    pub diagnosis_history: u8,
    /// It never updates 0x1C32 and 0x1C33.
    pub frozen_sync_mode: bool,
    /// Its process data lacks the gaps that its description has.
    pub lacks_gaps: bool,
    /// A PDO takes this many entries, and refuses the next.
    pub most_pdo_entries: Option<u8>,
    /// It refuses an entry of 0xF030 above the present count, and with a count of 0 it assigns no PDO.
    pub modules_within_count: bool,
    /// The objects and PDOs of its second axis exist once SAFE-OP has been requested.
    pub late_second_axis: bool,
    /// An entry above its object's count cannot be read.
    pub hides_entries_above_count: bool,
    /// Its aborts have 0 in the low byte of the index.
    pub short_abort_index: bool,
    /// It never answers for an object that it lacks.
    pub ignores_unknown_objects: bool,
    /// It takes mailbox requests, and answers none.
    pub mute: bool,
    /// Its SII declares no data link layer, and it serves a repeated request again.
    pub no_data_link_layer: bool,
    /// Before its first reply comes one that an earlier master asked for.
    pub leftover_reply: bool,
    /// An upload that fills its last segment ends with a further, empty one.
    pub empty_last_segment: bool,
    /// It takes a string only at its full length (0x06070010).
    pub full_length_strings: bool,
    /// It takes a short string, and fills the rest with junk.
    pub unterminated_strings: bool,
    /// It describes no subindex above 0, in errors that are too short to hold a code.
    pub short_info_errors: bool,
    /// Asked to describe what it lacks, it answers nothing more until INIT.
    pub hangs_on_missing_entry: bool,
    /// 6502h reads 0.
    pub hides_modes: bool,
    /// 6061h stays 0.
    pub frozen_mode_display: bool,
    /// An enabled axis shows "switch on disabled" in one cycle of this many.
    pub stale_status_every: u32,
    /// An axis faults if its mode changes while it is enabled.
    pub faults_on_mode_change: bool,
    /// Without SYNC0, an axis in a cyclic mode says that it follows, and stands still.
    pub cyclic_needs_sync: bool,
    /// A move in pp of up to 16 counts never shows status bit 12.
    pub hides_tiny_moves: bool,
    /// Home becomes position 0, whatever 607Ch says.
    pub ignores_home_offset: bool,
    /// Home becomes the position in 607Ch, not its negative.
    pub home_is_offset: bool,
    /// It takes the present position as home only by method 37.
    pub no_method_35: bool,
    /// In pv it brakes with a tenth of its acceleration.
    pub brakes_weakly: bool,
    /// In the torque modes it ignores 6080h.
    pub ignores_speed_limit: bool,
}

impl Blueprint {
    /// It may add objects, so it comes before an application looks any up.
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
        if quirks.strict_sync {
            self.objects = Dictionary::new(standard_objects::with_error_settings(&self.objects));
        }
        if quirks.diagnosis_history > 0 {
            let objects = standard_objects::with_history(&self.objects, quirks.diagnosis_history);
            self.objects = Dictionary::new(objects);
        }
        self.coe.complete_access &= !quirks.no_complete_access;
        self.coe.sdo_info &= !quirks.no_sdo_info;
        // A description or an application may have asked for these two already.
        quirks.needs_eeprom |= self.quirks.needs_eeprom;
        quirks.foe_only_in_boot |= self.quirks.foe_only_in_boot;
        self.quirks = quirks;
    }
}
