//! All operations and subscriptions by name, for callers that speak JSON.

use schemars::{JsonSchema, generate::SchemaSettings};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Value as Json, json};

use super::*;
use crate::{Error, wire::text::printable};

const OPERATIONS: &[Entry] = &[
    operation::<host::ListInterfaces>(),
    operation::<init::Init>(),
    operation::<import::Import>(),
    operation::<export::Export>(),
    operation::<snapshot::Snapshot>(),
    operation::<doctor::Doctor>(),
    operation::<scan::Scan>(),
    operation::<scan::SetState>(),
    operation::<capture::DecodeCapture>(),
    operation::<esi::ListEsi>(),
    operation::<esi::ShowEsi>(),
    operation::<esi::CheckEsi>(),
    operation::<esi::ExportEsi>(),
    operation::<sii::ReadSii>(),
    operation::<sii::ShowSii>(),
    operation::<sii::DecodeSii>(),
    operation::<sii::DiffSii>(),
    operation::<sii::BuildSii>(),
    operation::<sii::WriteSii>(),
    operation::<sii::VerifySii>(),
    operation::<sii::VerifyAll>(),
    operation::<sii::SetAlias>(),
    operation::<sii::RestoreSii>(),
    operation::<sdo::Read>(),
    operation::<sdo::ReadAll>(),
    operation::<sdo::ReadSeveral>(),
    operation::<sdo::Write>(),
    operation::<sdo::List>(),
    operation::<sdo::Describe>(),
    operation::<soe::Read>(),
    operation::<soe::Write>(),
    operation::<soe::List>(),
    operation::<soe::Command>(),
    operation::<eoe::Ip>(),
    operation::<diag::Diag>(),
    operation::<pdo::List>(),
    operation::<pdo::Read>(),
    operation::<pdo::Write>(),
    operation::<param::Dump>(),
    operation::<param::Diff>(),
    operation::<param::Load>(),
    operation::<param::DumpAll>(),
    operation::<param::DiffAll>(),
    operation::<param::LoadAll>(),
    operation::<foe::Read>(),
    operation::<foe::PlanWrite>(),
    operation::<foe::Write>(),
    operation::<foe::UpdateFirmware>(),
    operation::<foe::UpdateAll>(),
    operation::<reg::Read>(),
    operation::<reg::Write>(),
    operation::<reg::Dump>(),
    operation::<dc::Status>(),
    operation::<monitor::Look>(),
    operation::<cables::ListCables>(),
    operation::<latency::Measure>(),
    operation::<axis::Status>(),
    operation::<axis::Enable>(),
    operation::<axis::Disable>(),
    operation::<axis::Reset>(),
    operation::<axis::Stop>(),
    operation::<axis::Wait>(),
    operation::<axis::MoveAxes>(),
    operation::<axis::Jog>(),
    operation::<axis::RenewJog>(),
    operation::<axis::Home>(),
    operation::<axis::Path>(),
    operation::<axis::ApplyTorque>(),
    operation::<axis::PlanTune>(),
    operation::<axis::Tune>(),
    operation::<axis::Teach>(),
    operation::<axis::ListPositions>(),
    operation::<axis::Probe>(),
    operation::<stream::Open>(),
    operation::<stream::Push>(),
    operation::<stream::Wait>(),
    operation::<stream::Read>(),
    operation::<stream::Finish>(),
    operation::<stream::Stop>(),
    operation::<record::Record>(),
    operation::<record::StartRecording>(),
    operation::<record::StopRecording>(),
    operation::<record::RecordMotion>(),
    operation::<record::Plot>(),
    operation::<record::ReadRecording>(),
    operation::<sleep::Sleep>(),
    operation::<inject::Inject>(),
    operation::<inject::Noise>(),
    operation::<inject::Stall>(),
    operation::<inject::Restore>(),
    operation::<inject::Truth>(),
    operation::<encoder::Read>(),
    operation::<encoder::Check>(),
    operation::<encoder::Latch>(),
    operation::<io::Read>(),
    operation::<io::Look>(),
    operation::<io::Write>(),
    operation::<encoder::Load>(),
    operation::<encoder::LoadAll>(),
    operation::<encoder::Reset>(),
    operation::<encoder::ReadEeprom>(),
    operation::<encoder::WriteEeprom>(),
    operation::<mfc::Show>(),
    operation::<mfc::Decode>(),
    operation::<mfc::Build>(),
    operation::<mfc::Read>(),
    operation::<mfc::Write>(),
    operation::<mfc::Spi>(),
    operation::<mfc::I2c>(),
    operation::<mfc::Step>(),
    operation::<mfc::Pwm>(),
    operation::<mfc::Gpio>(),
    operation::<mfc::Dac>(),
    operation::<mfc::Watchdog>(),
    operation::<mfc::Emergency>(),
    operation::<mfc::HighVoltage>(),
    subscription::<subscribe::Log>(),
    subscription::<subscribe::Emergencies>(),
    subscription::<subscribe::Samples>(),
    subscription::<subscribe::Signals>(),
];

/// Whether the operation with this name sets a motor turning, or waits for one that turns.
pub(super) fn moves(name: &str) -> bool {
    const MOVERS: &str = "axis.move axis.jog axis.home axis.path axis.torque axis.tune axis.wait \
        encoder.check encoder.latch mfc.step";
    MOVERS.split_whitespace().any(|mover| mover == name)
}

/// The same, also for a request that runs others, or that lets others move motors.
pub(crate) fn may_move(name: &str) -> bool {
    moves(name) || ["record.motion", "test.run", "produce", "stream.open"].contains(&name)
}

/// False for an operation that only looks at files or at the host.
pub(crate) fn needs_ring(name: &str) -> bool {
    OPERATIONS.iter().all(|entry| entry.name != name || entry.needs_ring)
}

/// An operation or a subscription, as a program in any language needs to know it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Declaration {
    /// The name for [`Session::run_json`].
    pub name: String,
    /// Whether it answers with a stream of items.
    pub is_subscription: bool,
    /// False if it only looks at files or at the host.
    pub needs_ring: bool,
    /// The JSON Schema of its request.
    pub request: Json,
    /// That of its reply, or of each item.
    pub reply: Json,
}

impl Declaration {
    pub(crate) fn of<Request: JsonSchema, Reply: JsonSchema>(name: &str) -> Self {
        let settings = SchemaSettings::default;
        Self {
            name: name.into(),
            is_subscription: false,
            needs_ring: true,
            request: settings().into_generator().into_root_schema_for::<Request>().into(),
            reply: settings()
                .for_serialize()
                .into_generator()
                .into_root_schema_for::<Reply>()
                .into(),
        }
    }
}

/// All that [`Session::run_json`] can do.
pub fn declarations() -> Vec<Declaration> {
    OPERATIONS.iter().map(|entry| (entry.declare)()).collect()
}

struct Entry {
    name: &'static str,
    needs_ring: bool,
    declare: fn() -> Declaration,
    run: fn(&Session, Json, &Call) -> Result<Json>,
    paths: fn(Json) -> Result<Vec<PathBuf>>,
}

fn entry(name: &str) -> Result<&'static Entry> {
    OPERATIONS.iter().find(|entry| entry.name == name).ok_or_else(|| {
        let names: Vec<&str> = OPERATIONS.iter().map(|entry| entry.name).collect();
        Error::usage(format!("there is no operation `{}`", printable(name)))
            .hint(format!("the operations are {}", names.join(", ")))
    })
}

/// The files that a request names, as this process finds them.
pub(super) fn paths_of(name: &str, request: Json, call: &Call) -> Result<Vec<PathBuf>> {
    let mut paths = (entry(name)?.paths)(request)?;
    ResolvedPaths::resolve(paths.iter_mut().collect(), call).map(|_| paths)
}

/// Runs an `O` for a caller that speaks JSON.
pub(crate) fn run_as_json<O: Operation>(
    session: &Session,
    request: Json,
    call: &Call,
) -> Result<Json> {
    let mut request: O = from_json(O::NAME, request)?;
    let paths = ResolvedPaths::resolve(request.paths(), call)?;
    paths.answer(session.run_with(request, call).and_then(|it| to_json(O::NAME, it)))
}

pub(crate) fn from_json<T: DeserializeOwned>(name: &str, request: Json) -> Result<T> {
    serde_json::from_value(request)
        .map_err(|cause| Error::usage(format!("bad {name} request: {cause}")))
}

pub(crate) fn to_json(name: &str, reply: impl Serialize) -> Result<Json> {
    serde_json::to_value(reply).map_err(|cause| Error::usage(format!("bad {name} reply: {cause}")))
}

const fn operation<O: Operation<Reply: JsonSchema> + JsonSchema>() -> Entry {
    Entry {
        name: O::NAME,
        needs_ring: O::NEEDS_RING,
        declare: || Declaration {
            needs_ring: O::NEEDS_RING,
            ..Declaration::of::<O, O::Reply>(O::NAME)
        },
        run: run_as_json::<O>,
        paths: |request| {
            Ok(from_json::<O>(O::NAME, request)?.paths().into_iter().map(|it| it.clone()).collect())
        },
    }
}

const fn subscription<S: Subscription<Item: JsonSchema> + JsonSchema>() -> Entry {
    Entry {
        name: S::NAME,
        needs_ring: true,
        declare: || Declaration { is_subscription: true, ..Declaration::of::<S, S::Item>(S::NAME) },
        run: |session, request, call| {
            let (mut items, mut lost) =
                (session.subscribe(from_json::<S>(S::NAME, request)?, call)?, 0);
            call.report(Event::Subscribed);
            while let Some(item) = items.next() {
                call.report(Event::Item { item: to_json(S::NAME, item)? });
                if std::mem::replace(&mut lost, items.lost()) == 0 && lost > 0 {
                    call.warn(format!(
                        "items of {} are being lost: they are read too slowly",
                        S::NAME
                    ));
                }
            }
            Ok(json!({ "lost": items.lost() }))
        },
        paths: |_| Ok(Vec::new()),
    }
}

impl Session {
    /// Runs the operation whose [`Operation::NAME`] is `name`, with request and reply as JSON.
    ///
    /// A [`Subscription`] sends its items to `call` as events until that is cancelled, and then
    /// answers with how many were `lost`.
    pub fn run_json(&self, name: &str, request: Json, call: &Call) -> Result<Json> {
        (entry(name)?.run)(self, request, call)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn no_two_operations_share_a_name() {
        let names: HashSet<&str> = OPERATIONS.iter().map(|entry| entry.name).collect();
        assert_eq!(names.len(), OPERATIONS.len());
    }
}
