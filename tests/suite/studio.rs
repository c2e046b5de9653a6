//! The studio's server, without a browser.

use std::{
    fs,
    io::{BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    process::{Child, Stdio},
};

use serde_json::{Value, json};

use crate::command_line::Run;

struct Studio {
    run: Run,
    program: Child,
    host: String,
}

impl Drop for Studio {
    fn drop(&mut self) {
        let _ = self.program.kill().and_then(|()| self.program.wait());
    }
}

impl Studio {
    fn start(program: &'static str) -> Self {
        let (run, mut line) = (Run::of(program), String::new());
        let mut command = run.command(&["--studio", "--no-open", "--port=0", "--page=50x50"]);
        let mut program = command
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        BufReader::new(program.stdout.take().unwrap())
            .read_line(&mut line)
            .unwrap();
        let port = line
            .trim()
            .strip_prefix("http://127.0.0.1:")
            .unwrap()
            .trim_end_matches('/');
        Self {
            host: format!("127.0.0.1:{port}"),
            run,
            program,
        }
    }

    /// The status and the body.
    fn send(&self, head: &str, body: &str) -> (u16, String) {
        let (mut stream, mut reply) = (TcpStream::connect(&self.host).unwrap(), String::new());
        write!(stream, "{head}\r\nConnection: close\r\n\r\n{body}").unwrap();
        stream.read_to_string(&mut reply).unwrap();
        (
            reply[9..12].parse().unwrap(),
            reply.split_once("\r\n\r\n").unwrap().1.into(),
        )
    }

    fn get(&self, path: &str) -> (u16, String) {
        self.send(&format!("GET {path} HTTP/1.1\r\nHost: {}", self.host), "")
    }

    fn post_head(&self, route: &str, length: usize) -> String {
        format!(
            "POST /api/{route} HTTP/1.1\r\nHost: {}\r\nContent-Type: application/json\r\nContent-Length: {length}",
            self.host
        )
    }

    fn post(&self, route: &str, body: &Value) -> (u16, String) {
        self.send(
            &self.post_head(route, body.to_string().len()),
            &body.to_string(),
        )
    }
}

#[test]
fn it_answers_only_its_own_page() {
    let studio = Studio::start(env!("CARGO_BIN_EXE_roots"));
    let host = &studio.host;
    assert!(studio.get("/").1.contains("<canvas"));
    for (headers, status) in [
        (
            format!("Host: {}", host.replace("127.0.0.1", "localhost")),
            200,
        ),
        (format!("Host: {host}\r\nOrigin: http://{host}"), 200),
        (
            format!("Host: {}", host.replace("127.0.0.1", "example.com")),
            403,
        ),
        (format!("Host: {host}\r\nOrigin: http://example.com"), 403),
        (format!("Host: {host}\r\nOrigin: http://127.0.0.1:1"), 403),
        (format!("Host: {host}\r\nOrigin: null"), 403),
        ("Accept: */*".into(), 403),
    ] {
        assert_eq!(
            studio
                .send(&format!("GET /api/sketch HTTP/1.1\r\n{headers}"), "")
                .0,
            status,
            "{headers}"
        );
    }
    assert_eq!(studio.get("/../Cargo.toml").0, 404);
    assert_eq!(
        studio
            .send(
                &studio
                    .post_head("draw", 0)
                    .replace("application/json", "text/plain"),
                ""
            )
            .0,
        400
    );
    assert_eq!(studio.send(&studio.post_head("draw", 9 << 20), "").0, 413);
    assert_eq!(studio.send(&studio.post_head("draw", 1), "{").0, 422);
    let sketch: Value = studio.get("/api/sketch").1.parse().unwrap();
    assert_eq!(sketch["values"], json!({ "page": "50x50mm" }));
}

#[test]
fn no_request_and_no_recipe_names_a_file() {
    let species = include_str!("../fixtures/species-1.toml");
    for (program, flag, file, text) in [
        (
            env!("CARGO_BIN_EXE_mushrooms"),
            "species",
            "a.toml",
            species,
        ),
        (
            env!("CARGO_BIN_EXE_roots"),
            "machine",
            "a.toml",
            include_str!("../fixtures/machine-1.toml"),
        ),
        (
            env!("CARGO_BIN_EXE_vine"),
            "guides",
            "a.svg",
            &crate::import::page(r#"<path d="M9 90V9"/>"#),
        ),
    ] {
        let studio = Studio::start(program);
        fs::write(studio.run.path(file), text).unwrap();
        assert_eq!(
            studio
                .post("draw", &json!({ "seed": "1", "values": { flag: file } }))
                .0,
            422,
            "{flag}"
        );
        assert_eq!(studio.post("species", &json!({ "source": file })).0, 422);
        assert_eq!(
            studio
                .post("file", &json!({ "seed": "1", "format": "/../b.svg" }))
                .0,
            422
        );

        let svg = studio.run.ok(&["--seed=1", "--page=40x40", "-o-"]);
        let named = svg.replace(
            &format!(r#""{flag}":"auto""#),
            &format!(r#""{flag}":"{file}""#),
        );
        fs::write(
            studio.run.path("r.svg"),
            named.replace(
                r#""machine":"blot""#,
                &format!(
                    r#""machine":"{}""#,
                    if flag == "machine" { file } else { "blot" }
                ),
            ),
        )
        .unwrap();
        studio
            .run
            .fails(&["--from=r.svg"], 1, "its recipe is damaged");
    }
}

#[test]
fn a_download_is_the_file_that_the_flags_give() {
    let studio = Studio::start(env!("CARGO_BIN_EXE_roots"));
    let wanted =
        json!({ "seed": "a'b", "values": { "page": "50x50", "pen_width": "0,5", "curl": "off" } });
    assert_eq!(
        studio.post("file", &wanted).1,
        studio.run.ok(&[
            "--seed=a'b",
            "--page=50x50",
            "--pen-width=0.5",
            "--curl=off",
            "-o-"
        ])
    );
    let (status, said) = studio.post("draw", &json!({ "seed": "1", "values": { "soil": "7" } }));
    assert!(
        status == 422
            && said.contains("soil: must be from 0 to 2")
            && studio.get("/api/run").0 == 200
    );
}

#[test]
fn the_modeller_changes_only_the_points_however_a_file_is_laid_out() {
    let studio = Studio::start(env!("CARGO_BIN_EXE_mushrooms"));
    let parts = [
        "stem = [[1, 0], [0.8, 6]]",
        "gills = [[5, 6]]",
        "cap = [[4, 8], [0, 9]]",
    ];
    for silhouette in [
        format!("[silhouette]\n{} # mine", parts.join("\n")),
        format!("silhouette = {{ {} }} # mine", parts.join(", ")),
        format!("silhouette.{} # mine", parts.join("\nsilhouette.")),
    ] {
        let source = format!("format = 1\n{silhouette}\n[cap]\nwarts = 1\n");
        let mut shape = studio
            .post("species", &json!({ "source": source }))
            .1
            .parse::<Value>()
            .unwrap()["shape"]
            .take();
        (shape["cap"][1][1], shape["axis"][2][0], shape["name"]) =
            (12.0.into(), 1.5.into(), "A \"b\"".into());
        let edited: Value = studio
            .post("species", &json!({ "source": source, "shape": shape }))
            .1
            .parse()
            .unwrap();
        let text = edited["text"].as_str().unwrap();
        assert!(text.contains("# mine\n[cap]\nwarts = 1"), "{text}");
        assert_eq!(
            studio
                .post("species", &json!({ "source": text }))
                .1
                .parse::<Value>()
                .unwrap()["shape"],
            shape
        );
    }
}

#[test]
fn a_port_in_use_is_named() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    Run::new().fails(
        &[
            "--studio",
            "--no-open",
            "--port",
            &taken.local_addr().unwrap().port().to_string(),
        ],
        1,
        "it is in use",
    );
}
