//! HTTP, for this computer's own browser alone.

use std::{
    convert::Infallible, io, net::TcpListener, process::ExitCode, sync::Arc, time::Duration,
};

use http_body_util::{BodyExt, Full, Limited};
use hyper::{
    Method, Request, Response, StatusCode,
    body::{Body, Bytes, Incoming},
    header::{self, HeaderValue},
    server::conn::http1,
    service::service_fn,
};
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::{sync::Semaphore, task::JoinError, time::timeout};

const MAX_HEAD_BYTES: usize = 64 << 10;
/// Room for the largest species and guides.
const MAX_BODY_BYTES: usize = 8 << 20;
const READ_TIME: Duration = Duration::from_secs(30);
const MAX_CONNECTIONS: usize = 64;
/// Pictures in the making. A request that is still waiting when the page gives it up is never drawn.
const WORKERS: usize = 2;

const SCRIPT: &str = "text/javascript; charset=utf-8";
const JSON: &str = "application/json";
const FILES: [(&str, &str, &str); 9] = [
    (
        "/",
        "text/html; charset=utf-8",
        include_str!("page/index.html"),
    ),
    (
        "/studio.css",
        "text/css; charset=utf-8",
        include_str!("page/studio.css"),
    ),
    ("/api.js", SCRIPT, include_str!("page/api.js")),
    ("/controls.js", SCRIPT, include_str!("page/controls.js")),
    ("/dom.js", SCRIPT, include_str!("page/dom.js")),
    ("/main.js", SCRIPT, include_str!("page/main.js")),
    ("/modeller.js", SCRIPT, include_str!("page/modeller.js")),
    ("/seeds.js", SCRIPT, include_str!("page/seeds.js")),
    ("/viewer.js", SCRIPT, include_str!("page/viewer.js")),
];
const POLICY: &str =
    "default-src 'self'; img-src 'self' blob: data:; frame-ancestors 'none'; base-uri 'none'";

/// A content type, and the bytes.
pub(super) type Reply = (&'static str, Vec<u8>);

/// What is served under `/api`. As a trait object it keeps the server out of each sketch's own build.
pub(crate) trait Routes: Send + Sync {
    fn get(&self, path: &str) -> Option<Reply>;
    fn post(&self, path: &str, body: &[u8]) -> Option<crate::Result<Reply>>;
}

type Refusal = (StatusCode, String);

struct Site {
    api: Box<dyn Routes>,
    hosts: Vec<String>,
    workers: Arc<Semaphore>,
}

pub(super) fn serve(listener: TcpListener, api: Box<dyn Routes>) -> io::Result<ExitCode> {
    let port = listener.local_addr()?.port();
    // A browser leaves out port 80.
    let hosts = ["127.0.0.1", "localhost"].map(|name| {
        if port == 80 {
            name.into()
        } else {
            format!("{name}:{port}")
        }
    });
    let site = Arc::new(Site {
        api,
        hosts: hosts.into(),
        workers: Arc::new(Semaphore::new(WORKERS)),
    });
    listener.set_nonblocking(true)?;
    tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()?
        .block_on(async {
            let (listener, slots) = (
                tokio::net::TcpListener::from_std(listener)?,
                Arc::new(Semaphore::new(MAX_CONNECTIONS)),
            );
            loop {
                let slot = slots.clone().acquire_owned().await;
                let Ok((stream, _)) = listener.accept().await else {
                    continue;
                };
                let _ = stream.set_nodelay(true);
                let site = site.clone();
                tokio::spawn(async move {
                    let mut http = http1::Builder::new();
                    http.timer(TokioTimer::new())
                        .header_read_timeout(READ_TIME)
                        .max_buf_size(MAX_HEAD_BYTES);
                    let _ = http
                        .serve_connection(
                            TokioIo::new(stream),
                            service_fn(|request| respond(site.clone(), request)),
                        )
                        .await;
                    drop(slot);
                });
            }
        })
}

async fn respond(
    site: Arc<Site>,
    request: Request<Incoming>,
) -> Result<Response<Full<Bytes>>, Infallible> {
    let (status, (kind, bytes)) = match route(site, request).await {
        Ok(reply) => (StatusCode::OK, reply),
        Err((status, message)) => (
            status,
            (
                JSON,
                serde_json::json!({ "error": message })
                    .to_string()
                    .into_bytes(),
            ),
        ),
    };
    let mut response = Response::new(Full::from(bytes));
    *response.status_mut() = status;
    for (name, value) in [
        (header::CONTENT_TYPE, kind),
        (header::CACHE_CONTROL, "no-store"),
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ] {
        response
            .headers_mut()
            .insert(name, HeaderValue::from_static(value));
    }
    Ok(response)
}

async fn route(site: Arc<Site>, request: Request<Incoming>) -> Result<Reply, Refusal> {
    let refuse = |status, message: &str| (status, message.to_owned());
    let (head, body) = request.into_parts();
    let all = |name| {
        head.headers
            .get_all(name)
            .iter()
            .map(|value| value.to_str().unwrap_or(""))
    };
    let is_ours = |host: &str| {
        site.hosts
            .iter()
            .any(|ours| ours.eq_ignore_ascii_case(host))
    };
    // A foreign Host is another site's name pointed at this computer, and a foreign Origin is its page.
    if all(header::HOST).count() != 1
        || !all(header::HOST)
            .chain(head.uri.authority().map(|host| host.as_str()))
            .all(is_ours)
        || !all(header::ORIGIN).all(|origin| origin.strip_prefix("http://").is_some_and(is_ours))
    {
        return Err(refuse(
            StatusCode::FORBIDDEN,
            "the studio answers only its own page",
        ));
    }
    let path = head.uri.path().to_owned();
    if head.method == Method::GET {
        let file = FILES
            .iter()
            .find(|file| file.0 == path)
            .map(|&(_, kind, text)| (kind, text.into()));
        return file
            .or_else(|| site.api.get(&path))
            .ok_or(refuse(StatusCode::NOT_FOUND, "there is no such page"));
    }
    if head.method != Method::POST || !all(header::CONTENT_TYPE).any(|kind| kind.starts_with(JSON))
    {
        return Err(refuse(
            StatusCode::BAD_REQUEST,
            "send a GET, or a POST of JSON",
        ));
    }
    let too_large = || {
        (
            StatusCode::PAYLOAD_TOO_LARGE,
            format!("a request is at most {} MB", MAX_BODY_BYTES >> 20),
        )
    };
    if body.size_hint().lower() > MAX_BODY_BYTES as u64 {
        return Err(too_large());
    }
    let body = timeout(READ_TIME, Limited::new(body, MAX_BODY_BYTES).collect()).await;
    let body = body
        .map_err(|_| refuse(StatusCode::REQUEST_TIMEOUT, "the request came too slowly"))?
        .map_err(|_| too_large())?;

    // The modeller's small requests do not queue behind pictures.
    let turn = if path == "/api/species" {
        None
    } else {
        site.workers.clone().acquire_owned().await.ok()
    };
    let work =
        tokio::task::spawn_blocking(move || (site.api.post(&path, &body.to_bytes()), turn).0);
    match work
        .await
        .map_err(|panic| (StatusCode::INTERNAL_SERVER_ERROR, panic_message(panic)))?
    {
        Some(reply) => reply.map_err(|error| (StatusCode::UNPROCESSABLE_ENTITY, error.to_string())),
        None => Err(refuse(StatusCode::NOT_FOUND, "there is no such page")),
    }
}

fn panic_message(error: JoinError) -> String {
    let payload = error.try_into_panic().unwrap_or_else(|_| Box::new(()));
    let message = payload
        .downcast_ref::<String>()
        .map(String::as_str)
        .or(payload.downcast_ref::<&str>().copied());
    format!(
        "the sketch panicked: {}",
        message.unwrap_or("see the terminal")
    )
}

#[cfg(test)]
mod tests {
    use std::io::{Read, Write};

    use super::*;
    use crate::sketch::{Canvas, Sketch, command, job::Job, studio::api::Api};

    crate::params! {
        struct Brittle {}
    }

    impl Sketch for Brittle {
        fn draw(&self, canvas: &mut Canvas) -> crate::Result {
            assert!(canvas.seed().as_str() != "13", "unlucky");
            Ok(())
        }
    }

    #[test]
    fn a_panic_is_shown_and_the_server_lives_on() {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let host = listener.local_addr().unwrap();
        let job = Job::<Brittle>::new(
            &command::checked::<Brittle>()
                .unwrap()
                .get_matches_from(["brittle"]),
        )
        .unwrap();
        std::thread::spawn(move || serve(listener, Box::new(Api::new(job))));
        // More panics than there are workers.
        for (seed, expected) in [(13, "panicked: unlucky"); WORKERS + 1]
            .into_iter()
            .chain([(14, "200 OK")])
        {
            let (mut stream, mut reply) =
                (std::net::TcpStream::connect(host).unwrap(), String::new());
            let headers = format!(
                "Host: {host}\r\nContent-Type: {JSON}\r\nContent-Length: 13\r\nConnection: close"
            );
            write!(
                stream,
                "POST /api/draw HTTP/1.1\r\n{headers}\r\n\r\n{{\"seed\":\"{seed}\"}}"
            )
            .unwrap();
            stream.read_to_string(&mut reply).unwrap();
            assert!(reply.contains(expected), "{reply}");
        }
    }
}
