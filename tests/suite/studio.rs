//! The studio's server, without a browser.

use std::{
    fs,
    io::{BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    process::{Child, Stdio},
};

use serde_json::{Value, json};

use crate::{
    command_line::Run,
    heights::files::{IN_METRES, Land},
};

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
        Self::start_in(Run::of(program), &[])
    }

    fn start_in(run: Run, flags: &[&str]) -> Self {
        let mut command = run.command(&["--studio", "--no-open", "--port=0", "--page=50x50"]);
        let mut program = command
            .args(flags)
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut line = String::new();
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
        let mut stream = TcpStream::connect(&self.host).unwrap();
        write!(stream, "{head}\r\nConnection: close\r\n\r\n{body}").unwrap();
        let mut reply = String::new();
        stream.read_to_string(&mut reply).unwrap();
        let status = reply.split(' ').nth(1).unwrap();
        let (_, body) = reply.split_once("\r\n\r\n").unwrap();
        (status.parse().unwrap(), body.into())
    }

    fn get(&self, path: &str) -> (u16, String) {
        self.send(&format!("GET {path} HTTP/1.1\r\nHost: {}", self.host), "")
    }

    fn post_head(&self, route: &str, length: usize) -> String {
        format!(
            "POST /api/{route} HTTP/1.1\r\nHost: {}\r\n\
             Content-Type: application/json\r\nContent-Length: {length}",
            self.host
        )
    }

    fn post(&self, route: &str, body: &Value) -> (u16, String) {
        let body = body.to_string();
        self.send(&self.post_head(route, body.len()), &body)
    }

    /// The reply to a post that must succeed.
    fn post_json(&self, route: &str, body: &Value) -> Value {
        let (status, reply) = self.post(route, body);
        assert_eq!(status, 200, "{reply}");
        reply.parse().unwrap()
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
        let head = format!("GET /api/sketch HTTP/1.1\r\n{headers}");
        assert_eq!(studio.send(&head, "").0, status, "{headers}");
    }
    assert_eq!(studio.get("/../Cargo.toml").0, 404);
    let not_json = studio
        .post_head("draw", 0)
        .replace("application/json", "text/plain");
    assert_eq!(studio.send(&not_json, "").0, 400);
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
        (
            env!("CARGO_BIN_EXE_terrain"),
            "heights",
            "a.asc",
            "ncols 2 nrows 2 cellsize 10 1 2 3 4",
        ),
    ] {
        let studio = Studio::start(program);
        fs::write(studio.run.path(file), text).unwrap();
        for (route, body) in [
            ("draw", json!({ "seed": "1", "values": { flag: file } })),
            ("species", json!({ "source": file })),
            ("file", json!({ "seed": "1", "format": "/../b.svg" })),
        ] {
            assert_eq!(studio.post(route, &body).0, 422, "{route} {body}");
        }

        let svg = studio.run.ok(&["--seed=1", "--page=40x40", "-o-"]);
        let default = if flag == "machine" { "blot" } else { "auto" };
        let named = svg.replace(
            &format!(r#""{flag}":"{default}""#),
            &format!(r#""{flag}":"{file}""#),
        );
        fs::write(studio.run.path("r.svg"), named).unwrap();
        studio
            .run
            .fails(&["--from=r.svg"], 1, "its recipe is damaged");
    }
}

#[test]
fn heights_from_the_command_line_are_drawn_and_cropped_without_their_file() {
    let run = Run::of(env!("CARGO_BIN_EXE_terrain"));
    fs::write(run.path("a.asc"), Land::rugged(20, 20).asc(IN_METRES)).unwrap();
    let studio = Studio::start_in(run, &["--heights=a.asc"]);
    fs::remove_file(studio.run.path("a.asc")).unwrap();

    let sketch: Value = studio.get("/api/sketch").1.parse().unwrap();
    let mut values = sketch["values"].clone();
    values["heights_crop"] = "0,0,0.5,1".into();
    let heights = format!("--heights={}", values["heights"].as_str().unwrap());
    let flags = [
        "--seed=1",
        "--page=50x50",
        "--heights-crop=0,0,0.5,1",
        &heights,
        "-o-",
    ];
    let (_, svg) = studio.post("file", &json!({ "seed": "1", "values": values }));
    assert!(svg == studio.run.ok(&flags));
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
        let mut opened = studio.post_json("species", &json!({ "source": source }));
        let mut shape = opened["shape"].take();
        shape["cap"][1][1] = 12.0.into();
        shape["axis"][2][0] = 1.5.into();
        shape["name"] = "A \"b\"".into();

        let edited = studio.post_json("species", &json!({ "source": source, "shape": shape }));
        let text = edited["text"].as_str().unwrap();
        assert!(text.contains("# mine\n[cap]\nwarts = 1"), "{text}");
        let reopened = studio.post_json("species", &json!({ "source": text }));
        assert_eq!(reopened["shape"], shape);
    }
}

#[test]
fn a_parameter_brings_its_editor_and_every_script_that_is_imported_is_served() {
    let studio = Studio::start(env!("CARGO_BIN_EXE_mushrooms"));
    let sketch: Value = studio.get("/api/sketch").1.parse().unwrap();
    let mut controls = sketch["controls"].as_array().unwrap().iter();
    let species = controls
        .find(|control| control["name"] == "species")
        .unwrap();
    assert_eq!(species["kind"], "species");
    assert_eq!(species["editor"], "/modeller.js");
    assert_eq!(species["options"][0], "auto");

    let mut wanted = vec!["/main.js".to_owned(), "/modeller.js".to_owned()];
    let mut seen = Vec::new();
    while let Some(path) = wanted.pop() {
        if seen.contains(&path) {
            continue;
        }
        let (status, script) = studio.get(&path);
        assert_eq!(status, 200, "{path}");
        for import in script.split(r#"from "."#).skip(1) {
            wanted.extend(import.split('"').next().map(String::from));
        }
        seen.push(path);
    }
    assert!(seen.len() > 10, "{seen:?}");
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
