//! FMMUs: windows from the logical process image into a controller's memory.

use std::ops::Range;

use ethercrab_wire::EtherCrabWireRead;

use super::{Access, Controller};
use crate::wire::{
    reader::{get_bits, set_bits},
    registers::{self as reg, ControllerInfo, Fmmu},
};

/// An enabled FMMU, in bit addresses.
#[derive(Debug, Clone, Copy)]
pub(super) struct Mapping {
    logical_start: u64,
    logical_end: u64,
    physical_start: u64,
    reads: bool,
    writes: bool,
}

/// The bits that a datagram and a mapping share.
#[derive(Clone, Copy)]
struct Overlap {
    in_datagram: usize,
    in_memory: usize,
    bits: usize,
}

impl Mapping {
    fn new(mut fmmu: Fmmu, whole_bytes: bool) -> Option<Self> {
        if whole_bytes {
            (fmmu.logical_start_bit, fmmu.logical_stop_bit, fmmu.physical_start_bit) = (0, 7, 0);
        }
        let first = u64::from(fmmu.logical_start);
        let last = first + u64::from(fmmu.length.checked_sub(1)?);
        fmmu.enabled.then_some(Self {
            logical_start: 8 * first + u64::from(fmmu.logical_start_bit),
            logical_end: 8 * last + u64::from(fmmu.logical_stop_bit) + 1,
            physical_start: 8 * u64::from(fmmu.physical_start) + u64::from(fmmu.physical_start_bit),
            reads: fmmu.reads,
            writes: fmmu.writes,
        })
    }

    fn overlap(&self, address: u32, len: usize) -> Option<Overlap> {
        let datagram = 8 * u64::from(address);
        let start = self.logical_start.max(datagram);
        let end = self.logical_end.min(datagram + 8 * len as u64);
        (start < end).then(|| Overlap {
            in_datagram: (start - datagram) as usize,
            in_memory: (self.physical_start + start - self.logical_start) as usize,
            bits: (end - start) as usize,
        })
    }
}

impl Overlap {
    /// The datagram's bytes, if the overlap is whole bytes on both sides.
    fn whole_bytes(self) -> Option<Range<usize>> {
        let start = self.in_datagram / 8;
        (self.in_datagram | self.in_memory | self.bits)
            .is_multiple_of(8)
            .then_some(start..start + self.bits / 8)
    }

    fn memory_bytes(self) -> Range<usize> {
        self.in_memory / 8..(self.in_memory + self.bits).div_ceil(8)
    }
}

fn copy_bits(from: &[u8], from_bit: usize, to: &mut [u8], to_bit: usize, bits: usize) {
    for done in (0..bits).step_by(64) {
        let count = (bits - done).min(64);
        set_bits(to, to_bit + done, count, get_bits(from, from_bit + done, count));
    }
}

impl Controller {
    pub(super) fn configure_mappings(&mut self) {
        let whole_bytes = self.model.info.has(ControllerInfo::BYTE_FMMUS);
        self.mappings.clear();
        for number in 0..self.model.info.fmmus {
            let fmmu = Fmmu::unpack_from_slice(self.bytes(reg::fmmu(number), 16)).ok();
            self.mappings.extend(fmmu.and_then(|fmmu| Mapping::new(fmmu, whole_bytes)));
        }
    }

    /// The logical bytes of each enabled FMMU.
    pub fn logical_ranges(&self) -> impl Iterator<Item = Range<u64>> {
        self.mappings.iter().map(|fmmu| fmmu.logical_start / 8..fmmu.logical_end.div_ceil(8))
    }

    /// Serves a datagram with a logical address. Returns what it adds to the working counter.
    pub fn logical(&mut self, access: Access, address: u32, data: &mut [u8]) -> u16 {
        if access == Access::ReadWrite && self.ignores_lrw() {
            return 0;
        }
        let (mut read, mut written) = (false, false);
        // Outputs are taken first, because inputs may share their logical addresses.
        for reading_pass in [false, true] {
            for number in 0..self.mappings.len() {
                let mapping = self.mappings[number];
                let reads = mapping.reads && access != Access::Write;
                let writes = mapping.writes && access != Access::Read;
                if reads != reading_pass {
                    continue;
                }
                let Some(overlap) = mapping.overlap(address, data.len()) else { continue };
                match (reads, writes) {
                    (true, true) => self.with_scratch(|controller, incoming| {
                        incoming.extend_from_slice(data);
                        read |= controller.read_mapped(overlap, data);
                        written |= controller.write_mapped(overlap, incoming);
                    }),
                    (true, false) => read |= self.read_mapped(overlap, data),
                    (false, true) => written |= self.write_mapped(overlap, data),
                    (false, false) => {}
                }
            }
        }
        access.count(read, written)
    }

    fn ignores_lrw(&self) -> bool {
        let start =
            |writes| self.mappings.iter().find(|it| it.writes == writes).map(|it| it.logical_start);
        self.model.ignores_lrw
            || self.model.info.has(ControllerInfo::NO_LRW)
            || self.model.lrw_needs_overlap
                && start(true).zip(start(false)).is_some_and(|(a, b)| a != b)
    }

    fn read_mapped(&mut self, overlap: Overlap, data: &mut [u8]) -> bool {
        let memory = overlap.memory_bytes();
        if let Some(bytes) = overlap.whole_bytes() {
            return self.master_read(memory.start, &mut data[bytes], false);
        }
        let Overlap { in_datagram, in_memory, bits } = overlap;
        self.with_scratch(|controller, bytes| {
            // Bits that the controller refuses must stay as they came.
            bytes.resize(memory.len(), 0);
            copy_bits(data, in_datagram, bytes, in_memory % 8, bits);
            let read = controller.master_read(memory.start, bytes, false);
            copy_bits(bytes, in_memory % 8, data, in_datagram, bits);
            read
        })
    }

    fn write_mapped(&mut self, overlap: Overlap, data: &[u8]) -> bool {
        let memory = overlap.memory_bytes();
        if let Some(bytes) = overlap.whole_bytes() {
            return self.master_write(memory.start, &data[bytes]);
        }
        self.with_scratch(|controller, bytes| {
            bytes.extend(memory.clone().map(|at| controller.memory.get(at).unwrap_or(&0)));
            copy_bits(data, overlap.in_datagram, bytes, overlap.in_memory % 8, overlap.bits);
            controller.master_write(memory.start, bytes)
        })
    }
}
