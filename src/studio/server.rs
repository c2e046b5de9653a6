//! HTTP, for this computer's own browser alone.

use std::{
    convert::Infallible, io, net::TcpListener, process::ExitCode, sync::Arc, time::Duration,
};

use http_body_util::{BodyExt, Full, Limited};
use hyper::{
    Method, Request, Response, StatusCode,
    body::{Body, Bytes, Incoming},
    header::{self, HeaderValue},
    http::request::Parts,
    server::conn::http1,
    service::service_fn,
};
use hyper_util::rt::{TokioIo, TokioTimer};
use serde_json::json;
use tokio::{
    net::TcpStream,
    sync::Semaphore,
    task::{JoinError, spawn_blocking},
    time::timeout,
};

use super::{
    assets,
    guard::{Guard, headers},
    reply::{JSON, Reply, Routes},
};
use crate::{Error, params::Editor};

const MAX_HEAD_BYTES: usize = 64 * 1024;
/// Room for the largest file that a parameter can hold.
const MAX_BODY_MEGABYTES: usize = 8;
const MAX_BODY_BYTES: usize = MAX_BODY_MEGABYTES * 1024 * 1024;
const READ_TIME: Duration = Duration::from_secs(30);
const MAX_CONNECTIONS: usize = 64;
/// Pictures in the making. A request that is still waiting when the page gives it up is never
/// drawn.
const WORKERS: usize = 2;

const POLICY: &str =
    "default-src 'self'; img-src 'self' blob: data:; frame-ancestors 'none'; base-uri 'none'";

/// All that is served.
struct Site {
    api: Box<dyn Routes>,
    editors: Vec<&'static Editor>,
    guard: Guard,
    workers: Arc<Semaphore>,
}

/// Why a request gets no proper reply.
struct Refusal {
    status: StatusCode,
    message: String,
}

/// Serves until the program is stopped.
pub(super) fn serve(
    listener: TcpListener,
    api: Box<dyn Routes>,
    editors: Vec<&'static Editor>,
) -> io::Result<ExitCode> {
    let site = Site {
        api,
        editors,
        guard: Guard::new(listener.local_addr()?.port()),
        workers: Arc::new(Semaphore::new(WORKERS)),
    };
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()?;
    runtime.block_on(accept_forever(listener, Arc::new(site)))
}

async fn accept_forever(listener: TcpListener, site: Arc<Site>) -> io::Result<ExitCode> {
    listener.set_nonblocking(true)?;
    let listener = tokio::net::TcpListener::from_std(listener)?;
    let connections = Arc::new(Semaphore::new(MAX_CONNECTIONS));
    loop {
        let permit = connections.clone().acquire_owned().await;
        let Ok((stream, _)) = listener.accept().await else {
            continue;
        };
        let site = site.clone();
        tokio::spawn(async move {
            serve_connection(stream, site).await;
            drop(permit);
        });
    }
}

/// A connection that breaks is only a page that has gone, so no error is reported.
async fn serve_connection(stream: TcpStream, site: Arc<Site>) {
    let _ = stream.set_nodelay(true);
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new())
        .header_read_timeout(READ_TIME)
        .max_buf_size(MAX_HEAD_BYTES);
    let service = service_fn(|request| respond(site.clone(), request));
    let _ = http.serve_connection(TokioIo::new(stream), service).await;
}

async fn respond(
    site: Arc<Site>,
    request: Request<Incoming>,
) -> Result<Response<Full<Bytes>>, Infallible> {
    Ok(match route(site, request).await {
        Ok(reply) => response(StatusCode::OK, reply),
        Err(Refusal { status, message }) => {
            response(status, Reply::json(&json!({ "error": message })))
        }
    })
}

fn response(status: StatusCode, reply: Reply) -> Response<Full<Bytes>> {
    let mut response = Response::new(Full::from(reply.bytes));
    *response.status_mut() = status;
    let headers = response.headers_mut();
    for (name, value) in [
        (header::CONTENT_TYPE, reply.content_type),
        (header::CACHE_CONTROL, "no-store"),
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ] {
        headers.insert(name, HeaderValue::from_static(value));
    }
    response
}

async fn route(site: Arc<Site>, request: Request<Incoming>) -> Result<Reply, Refusal> {
    let (head, body) = request.into_parts();
    if !site.guard.admits(&head) {
        let message = "the studio answers only its own page";
        return Err(Refusal::new(StatusCode::FORBIDDEN, message));
    }
    let path = head.uri.path();
    match head.method {
        Method::GET => assets::find(path, &site.editors)
            .or_else(|| site.api.get(path))
            .ok_or_else(Refusal::not_found),
        Method::POST if is_json(&head) => post(site, path.to_owned(), read_body(body).await?).await,
        _ => {
            let message = "send a GET, or a POST of JSON";
            Err(Refusal::new(StatusCode::BAD_REQUEST, message))
        }
    }
}

fn is_json(head: &Parts) -> bool {
    let types = headers(head, header::CONTENT_TYPE);
    types.iter().any(|kind| kind.starts_with(JSON))
}

async fn read_body(body: Incoming) -> Result<Bytes, Refusal> {
    // A length that is declared can be refused without waiting for the bytes.
    if body.size_hint().lower() > MAX_BODY_BYTES as u64 {
        return Err(Refusal::too_large());
    }
    match timeout(READ_TIME, Limited::new(body, MAX_BODY_BYTES).collect()).await {
        Ok(Ok(whole)) => Ok(whole.to_bytes()),
        Ok(Err(_)) => Err(Refusal::too_large()),
        Err(_) => {
            let message = "the request came too slowly";
            Err(Refusal::new(StatusCode::REQUEST_TIMEOUT, message))
        }
    }
}

/// Does the work on another thread, where it may take long or panic.
async fn post(site: Arc<Site>, path: String, body: Bytes) -> Result<Reply, Refusal> {
    // An editor's requests are small, and do not queue behind pictures.
    if let Some(&editor) = site.editors.iter().find(|editor| editor.route == path) {
        let answer = spawn_blocking(move || (editor.answer)(&body)).await?;
        return Ok(Reply::json(&answer?));
    }

    let permit = site.workers.clone().acquire_owned().await;
    let work = spawn_blocking(move || {
        let reply = site.api.post(&path, &body);
        // The thread holds the permit, because it draws on even if the page gives the request up.
        drop(permit);
        reply
    });
    let reply = work.await?.ok_or_else(Refusal::not_found)?;
    Ok(reply?)
}

impl Refusal {
    fn new(status: StatusCode, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { status, message }
    }

    fn not_found() -> Self {
        Self::new(StatusCode::NOT_FOUND, "there is no such page")
    }

    fn too_large() -> Self {
        let message = format!("a request is at most {MAX_BODY_MEGABYTES} MB");
        Self::new(StatusCode::PAYLOAD_TOO_LARGE, message)
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, error.to_string())
    }
}

/// The working thread panicked.
impl From<JoinError> for Refusal {
    fn from(error: JoinError) -> Self {
        let payload = error.try_into_panic().unwrap_or_else(|_| Box::new(()));
        // A panic carries a `String` if its message was formatted, and a `&str` if not.
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let literal = payload.downcast_ref::<&str>().copied();
        let cause = formatted.or(literal).unwrap_or("see the terminal");
        let message = format!("the sketch panicked: {cause}");
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, message)
    }
}

#[cfg(test)]
mod tests {
    use std::{
        io::{Read, Write},
        net::SocketAddr,
    };

    use super::*;
    use crate::{
        random::Seed,
        sketch::{AllParams, Canvas, Sketch},
        studio::api::Api,
    };

    crate::params! {
        struct Brittle {}
    }

    impl Sketch for Brittle {
        fn draw(&self, canvas: &mut Canvas) -> crate::Result {
            assert!(canvas.seed().as_str() != "13", "unlucky");
            Ok(())
        }
    }

    /// The whole response to a request for a picture.
    fn draw(host: SocketAddr, seed: &str) -> String {
        let body = json!({ "seed": seed }).to_string();
        let mut stream = std::net::TcpStream::connect(host).unwrap();
        write!(
            stream,
            "POST /api/draw HTTP/1.1\r\nHost: {host}\r\nContent-Type: {JSON}\r\n\
             Content-Length: {}\r\nConnection: close\r\n\r\n{body}",
            body.len()
        )
        .unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        response
    }

    #[test]
    fn a_panic_is_shown_and_the_server_lives_on() {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let host = listener.local_addr().unwrap();
        let api = Api::new(AllParams::<Brittle>::default(), Seed::from(1));
        std::thread::spawn(move || serve(listener, Box::new(api), Vec::new()));
        // More panics than there are workers.
        for _ in 0..=WORKERS {
            assert!(draw(host, "13").contains("panicked: unlucky"));
        }
        assert!(draw(host, "14").contains("200 OK"));
    }
}
