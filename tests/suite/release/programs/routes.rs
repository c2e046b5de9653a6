//! The studio's routes, and the keys of its answers.

use std::{
    collections::BTreeMap,
    io::{BufRead, BufReader, Read, Write},
    net::TcpStream,
    process::{Child, Stdio},
};

use super::listing::{Facts, add_json_facts, assert_still_true, program};

#[test]
fn every_route_still_answers_as_it_did() {
    let mut studios = BTreeMap::new();
    assert_still_true("routes.txt", |call| {
        let (sketch, request) = call.split_once(' ').unwrap();
        let studio = studios
            .entry(sketch.to_owned())
            .or_insert_with(|| Studio::start(sketch));
        facts_of(&studio.ask(request))
    });
}

struct Studio {
    server: Child,
    host: String,
}

impl Studio {
    fn start(sketch: &str) -> Self {
        let run = program(sketch);
        let mut server = run
            .command(&["--studio", "--no-open", "--port=0", "--page=40x40"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut address = String::new();
        let mut stdout = BufReader::new(server.stdout.take().unwrap());
        stdout.read_line(&mut address).unwrap();
        let host = address.trim().trim_start_matches("http://");
        let host = host.trim_end_matches('/').to_owned();
        Self { server, host }
    }

    /// The whole reply to a `request` like `GET /` or `POST /api/draw {"seed": "1"}`.
    fn ask(&self, request: &str) -> String {
        let (method, rest) = request.split_once(' ').unwrap();
        let (path, body) = rest.split_once(' ').unwrap_or((rest, ""));
        let message = format!(
            "{method} {path} HTTP/1.1\r\n\
             Host: {}\r\n\
             Content-Type: application/json\r\n\
             Content-Length: {}\r\n\
             Connection: close\r\n\r\n{body}",
            self.host,
            body.len()
        );
        let mut stream = TcpStream::connect(&self.host).unwrap();
        stream.write_all(message.as_bytes()).unwrap();
        let mut reply = Vec::new();
        stream.read_to_end(&mut reply).unwrap();
        String::from_utf8_lossy(&reply).into_owned()
    }
}

impl Drop for Studio {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

fn facts_of(reply: &str) -> Facts {
    let (head, body) = reply.split_once("\r\n\r\n").unwrap();
    let status = head.split(' ').nth(1).unwrap();
    let mut facts = Facts::from([format!("status {status}")]);
    facts.extend(head.lines().map(str::to_lowercase));
    add_json_facts(&mut facts, "body", body);
    facts
}
