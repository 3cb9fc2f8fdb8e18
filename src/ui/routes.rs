//! What answers which path.

use std::sync::Arc;

use axum::{
    Router,
    body::Bytes,
    extract::{DefaultBodyLimit, Path, Request, State, WebSocketUpgrade},
    http::{HeaderValue, Method, StatusCode, header},
    middleware::{self, Next},
    response::{Html, IntoResponse, Response},
    routing::{get, put},
};

use super::{Shared, assets, socket};
use crate::Result;

const MOST_UPLOADED: usize = 64 << 20;
const LONGEST_MESSAGE: usize = 256 << 10;
/// No text can become markup, nothing comes from elsewhere, and no other site can frame the page.
const PAGE_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
    connect-src 'self'; frame-src 'self'; frame-ancestors 'none'; base-uri 'none'; \
    form-action 'none'; require-trusted-types-for 'script'";
/// A report runs its own script, but as a stranger to the page.
const REPORT_POLICY: &str = "sandbox allow-scripts allow-modals; default-src 'none'; \
    script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

pub(super) fn all(shared: Arc<Shared>) -> Router {
    Router::new()
        .route("/", get(index))
        .route("/{token}/socket", get(upgrade))
        .route("/{token}/uploads/{name}", put(upload).layer(DefaultBodyLimit::max(MOST_UPLOADED)))
        .route("/{token}/reports/{name}", get(report))
        .route("/{token}/{*path}", get(asset))
        .layer(middleware::from_fn_with_state(shared.clone(), guard))
        .with_state(shared)
}

async fn guard(State(shared): State<Arc<Shared>>, request: Request, next: Next) -> Response {
    let needs_origin = request.method() != Method::GET && request.method() != Method::HEAD
        || request.headers().contains_key(header::UPGRADE);
    let mut response = match shared.token.refusal(request.uri(), request.headers(), needs_origin) {
        Some(why) => (StatusCode::FORBIDDEN, why).into_response(),
        None => next.run(request).await,
    };
    for (name, value) in [
        (header::CONTENT_SECURITY_POLICY, PAGE_POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::REFERRER_POLICY, "same-origin"),
        (header::CACHE_CONTROL, "no-store"),
    ] {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    response
}

async fn index(State(shared): State<Arc<Shared>>) -> Html<String> {
    Html(assets::index(shared.token.as_str()))
}

async fn asset(Path((_, path)): Path<(String, String)>) -> Response {
    let found = assets::find(&path).map(|(kind, bytes)| ([(header::CONTENT_TYPE, kind)], bytes));
    found.ok_or(StatusCode::NOT_FOUND).into_response()
}

async fn upgrade(State(shared): State<Arc<Shared>>, request: WebSocketUpgrade) -> Response {
    let request = request.max_message_size(LONGEST_MESSAGE).max_frame_size(LONGEST_MESSAGE);
    request.on_upgrade(|socket| socket::serve(socket, shared))
}

/// Does `work` off the thread that carries the stop button.
async fn with_files<T: IntoResponse + Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Response {
    match tokio::task::spawn_blocking(work).await {
        Ok(outcome) => outcome.map_err(|it| (StatusCode::BAD_REQUEST, it.message)).into_response(),
        Err(_) => StatusCode::INTERNAL_SERVER_ERROR.into_response(),
    }
}

/// Answers with the file's path on this host.
async fn upload(
    State(shared): State<Arc<Shared>>,
    Path((_, name)): Path<(String, String)>,
    bytes: Bytes,
) -> Response {
    with_files(move || Ok(shared.folder.save_upload(&name, &bytes)?.display().to_string())).await
}

async fn report(
    State(shared): State<Arc<Shared>>,
    Path((_, name)): Path<(String, String)>,
) -> Response {
    let policy = [(header::CONTENT_SECURITY_POLICY, REPORT_POLICY)];
    with_files(move || Ok((policy, Html(shared.folder.read_report(&name)?)))).await
}
