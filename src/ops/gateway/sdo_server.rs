//! Serves the master's dictionary by SDO and SDO Information. Each value fits one packet.

use super::{
    CAPACITY, Reply,
    dictionary::{self, Field, MasterObject},
};
use crate::{
    AbortCode, DataType, ObjectId, Result,
    ring::Ring,
    wire::mailbox::{
        MailboxError, Protocol,
        coe::{Coe, Initiate, SdoAddress},
        sdo_info::{EntryInfo, Fragment, Info, list},
    },
};

/// Readable in PRE-OP, SAFE-OP and OP.
const READ_ONLY: u16 = 0b111;
const VARIABLE: u8 = 7;
const RECORD: u8 = 9;
/// As they stand in the second and third byte of a CoE message.
const SDO_REQUEST: u8 = 0x20;
const SDO_INFORMATION: u8 = 0x80;
const UPLOAD: u8 = 0x40;

pub(super) async fn serve(ring: &Ring, request: &[u8]) -> Result<Vec<Reply>> {
    let abort = |object, code| vec![Coe::Abort { object, code }.emit()];
    let mut request = request.to_vec();
    // On Linux, pyetg1510 leaves the service 0. It sends only uploads and SDO Information.
    if let [0, service @ 0, command, ..] = &mut request[..] {
        *service = if *command & 0xE0 == UPLOAD { SDO_REQUEST } else { SDO_INFORMATION };
    }
    let payloads = match Coe::parse(&request) {
        Ok(Coe::Upload(target)) => {
            let object = dictionary::object(ring, target.object.index).await?;
            match object.ok_or(AbortCode::NO_OBJECT).and_then(|it| it.upload(target)) {
                Ok(data) => {
                    let size = data.len() as u32;
                    vec![Coe::UploadReply(Initiate { target, size, data: &data }).emit()]
                }
                Err(code) => abort(target.object, code),
            }
        }
        Ok(Coe::Download(first)) => abort(first.target.object, AbortCode::READ_ONLY),
        Ok(Coe::Information(body)) => {
            let bodies = describe(ring, body).await?;
            bodies.iter().map(|body| Coe::Information(body).emit()).collect()
        }
        Ok(Coe::Abort { .. }) => Vec::new(),
        Ok(_) => abort(ObjectId::new(0, 0), AbortCode::BAD_COMMAND),
        Err(_) => return Ok(vec![(Protocol::ERROR, MailboxError::TOO_SHORT.emit())]),
    };
    Ok(payloads.into_iter().map(|payload| (Protocol::COE, payload)).collect())
}

async fn describe(ring: &Ring, body: &[u8]) -> Result<Vec<Vec<u8>>> {
    let error = |code| Info::Error(code).emit(CAPACITY);
    let (index, entry) =
        match Fragment::parse(body).and_then(|it| Info::parse(it.operation, it.data)) {
            Ok(Info::GetList { list }) => {
                let all = dictionary::indexes(ring);
                let words = match list {
                    list::LENGTHS => vec![all.len() as u16, 0, 0, 0, 0],
                    list::ALL => all,
                    _ => Vec::new(),
                };
                let indexes = &Vec::from_iter(words.into_iter().flat_map(u16::to_le_bytes));
                return Ok(Info::List { list, indexes }.emit(CAPACITY));
            }
            Ok(Info::GetObject { index }) => (index, None),
            Ok(Info::GetEntry { id, .. }) => (id.index, Some(id)),
            _ => return Ok(error(AbortCode::BAD_COMMAND)),
        };
    let Some(object) = dictionary::object(ring, index).await? else {
        return Ok(error(AbortCode::NO_OBJECT));
    };
    let last_subindex = object.last_subindex();
    let type_code = |field: &Field| field.data_type.code().unwrap_or(0);
    let info = match entry.map(|id| (id, object.field(id.subindex))) {
        None => Info::Object {
            index,
            type_code: if last_subindex == 0 { type_code(&object.fields[0]) } else { 0 },
            last_subindex,
            object_code: if last_subindex == 0 { VARIABLE } else { RECORD },
            name: object.name.as_bytes(),
        },
        Some((id, Some(field))) => Info::Entry(EntryInfo {
            id,
            extras: 0,
            type_code: type_code(field),
            bits: field.data_type.bits().unwrap_or(8 * field.bytes.len()) as u16,
            access: READ_ONLY,
            rest: field.name.as_bytes(),
        }),
        Some((_, None)) => Info::Error(AbortCode::NO_SUBINDEX),
    };
    Ok(info.emit(CAPACITY))
}

impl MasterObject {
    fn last_subindex(&self) -> u8 {
        self.fields.last().map_or(0, |field| field.subindex)
    }

    fn field(&self, subindex: u8) -> Option<&Field> {
        self.fields.iter().find(|field| field.subindex == subindex)
    }

    fn upload(&self, SdoAddress { object, complete }: SdoAddress) -> Result<Vec<u8>, AbortCode> {
        if !complete || self.last_subindex() == 0 {
            return self
                .field(object.subindex)
                .map(|it| it.bytes.clone())
                .ok_or(AbortCode::NO_SUBINDEX);
        } else if object.subindex > 1 {
            return Err(AbortCode::UNSUPPORTED_ACCESS);
        }
        let mut data = Vec::new();
        for field in self.fields.iter().filter(|field| field.subindex >= object.subindex) {
            // The count is padded to 16 bits, and what is wider than a byte starts at a word.
            let is_byte = matches!(field.data_type, DataType::Bool | DataType::Uint(8));
            if !is_byte || data.len() == 1 && object.subindex == 0 {
                data.resize(data.len().next_multiple_of(2), 0);
            }
            data.extend(&field.bytes);
        }
        Ok(data)
    }
}
