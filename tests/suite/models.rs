//! Model files, and `inkcap render`.

use std::fs;

use inkcap::{format::read_model, prelude::*};
use serde_json::{Value, json};

use crate::{
    command_line::Run,
    oracle::{assert_near, distance},
};

/// A box of 1 by 2 by 3, so that a wrong axis shows.
fn brick() -> Vec<[[f32; 3]; 3]> {
    let mesh = Mesh::cuboid([0.0; 3], [1.0, 2.0, 3.0]);
    mesh.triangles()
        .iter()
        .map(|t| t.map(|i| mesh.points()[i as usize].as_vec3().to_array()))
        .collect()
}

fn floats(points: &[[f32; 3]]) -> Vec<u8> {
    points
        .as_flattened()
        .iter()
        .flat_map(|x| x.to_le_bytes())
        .collect()
}

fn binary_stl() -> Vec<u8> {
    let header = format!("{:80}", "solid is how many binary files begin");
    let faces = brick()
        .into_iter()
        .flat_map(|face| [vec![0; 12], floats(&face), vec![0; 2]].concat());
    header
        .bytes()
        .chain(12_u32.to_le_bytes())
        .chain(faces)
        .collect()
}

fn text_stl() -> String {
    let facet = |face: &[[f32; 3]; 3]| {
        let corners: String = face
            .iter()
            .map(|[x, y, z]| format!("vertex {x} {y} {z}\n"))
            .collect();
        format!("facet normal nan nan nan\nouter loop\n{corners}endloop\nendfacet\n")
    };
    brick()
        .chunks(6)
        .map(|half| {
            format!(
                "solid\n{}endsolid\n",
                half.iter().map(facet).collect::<String>()
            )
        })
        .collect()
}

fn obj() -> String {
    let face = |face: &[[f32; 3]; 3]| {
        face.map(|[x, y, z]| format!("v {x} {y} {z} 1.0\n"))
            .concat()
            + "f -3 -2 \\\n-1 # a face\n"
    };
    format!(
        "mtllib absent.mtl\nusemtl none\n{}",
        brick().iter().map(face).collect::<String>()
    )
}

/// The brick at half size, under a node that doubles it.
fn gltf(uri: Option<&str>) -> (Value, Vec<u8>) {
    let mut data = floats(
        &brick()
            .concat()
            .iter()
            .map(|p| p.map(|x| 0.5 * x))
            .collect::<Vec<_>>(),
    );
    data.extend(0..36_u8);
    let mut document = json!({
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": [0]}],
        "nodes": [{"scale": [2, 2, 2], "children": [1]}, {"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
        "accessors": [
            {"bufferView": 0, "componentType": 5126, "count": 36, "type": "VEC3"},
            {"bufferView": 1, "componentType": 5121, "count": 36, "type": "SCALAR"},
        ],
        "bufferViews": [{"buffer": 0, "byteLength": 432}, {"buffer": 0, "byteOffset": 432, "byteLength": 36}],
        "buffers": [{"byteLength": 468}],
    });
    if let Some(uri) = uri {
        document["buffers"][0]["uri"] = uri.into();
    }
    (document, data)
}

fn glb() -> Vec<u8> {
    let (document, data) = gltf(None);
    let text = format!("{:1000}", document.to_string());
    let word = |n: usize| (n as u32).to_le_bytes();
    [
        b"glTF",
        &word(2)[..],
        &word(1028 + data.len()),
        &word(1000),
        b"JSON",
        text.as_bytes(),
        &word(data.len()),
        b"BIN\0",
        &data,
    ]
    .concat()
}

fn embedded() -> Value {
    let escaped: String = gltf(None)
        .1
        .iter()
        .map(|byte| format!("%{byte:02x}"))
        .collect();
    gltf(Some(&format!("data:application/octet-stream,{escaped}"))).0
}

fn read(run: &Run, name: &str, bytes: impl AsRef<[u8]>) -> inkcap::Result<Mesh> {
    fs::write(run.path(name), bytes).unwrap();
    read_model(run.path(name))
}

fn area(mesh: &Mesh) -> f64 {
    let corners = mesh
        .triangles()
        .iter()
        .map(|t| t.map(|i| mesh.points()[i as usize]));
    corners
        .map(|[a, b, c]| 0.5 * (b - a).cross(c - a).length())
        .sum()
}

fn tool() -> Run {
    Run::tool()
}

#[test]
fn every_format_gives_the_same_brick() {
    let run = tool();
    fs::write(run.path("my data.bin"), gltf(None).1).unwrap();
    let utf16: Vec<u8> = format!("\u{feff}{}", obj())
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let files = [
        ("a.stl", binary_stl()),
        ("b.STL", text_stl().into()),
        (
            "c.stl",
            format!(
                "\u{feff}{}",
                text_stl().to_uppercase().replace('\n', "\r\n")
            )
            .into(),
        ),
        ("d.obj", obj().into()),
        ("e.obj", utf16),
        ("f.obj", [b"# caf\xe9\n", obj().as_bytes()].concat()),
        ("g.glb", glb()),
        ("h.gltf", embedded().to_string().into()),
        (
            "i.gltf",
            format!("\u{feff}{}", gltf(Some("my%20data.bin")).0).into(),
        ),
    ];
    for (name, bytes) in files {
        let mesh = read(&run, name, bytes).unwrap();
        assert_eq!(
            (mesh.bounds(), area(&mesh)),
            (Some((DVec3::ZERO, DVec3::new(1.0, 2.0, 3.0))), 22.0),
            "{name}"
        );
    }
}

#[test]
fn a_concave_face_is_not_filled_in() {
    let ell = "v 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\nf 1 2 3 4 5 6\n";
    assert_near(area(&read(&tool(), "ell.obj", ell).unwrap()), 3.0, 1e-12);
}

#[test]
fn a_bad_model_is_refused_with_its_name_and_the_cause() {
    let changed = |pointer: &str, value: Value| {
        let mut document = embedded();
        *document.pointer_mut(pointer).unwrap() = value;
        document.to_string().into_bytes()
    };
    let mut boastful = binary_stl();
    boastful[80..84].fill(0xff);
    let mut poisoned = binary_stl();
    poisoned[96..100].copy_from_slice(&f32::NAN.to_le_bytes());
    let cases = [
        ("a.stl", vec![], "it is empty"),
        (
            "a.stl",
            binary_stl()[..300].into(),
            "promises 12 triangles and holds 4",
        ),
        ("a.stl", boastful, "promises 4294967295"),
        ("a.stl", poisoned, "not a finite number"),
        ("a.stl", text_stl()[..300].into(), "cut short"),
        ("a.obj", "v 0 0 0\n".into(), "no surface"),
        ("a.obj", "v 0 0 0\nf 1 2 3\n".into(), "out of bounds"),
        (
            "a.obj",
            "v 0 0 0\nvt 0 0\nf 1/-3 1/1 1/1\n".into(),
            "out of bounds",
        ),
        (
            "a.obj",
            "v 0 0 0\nvn 0 0 1\nf 1//9000000000000000000 1//1 1//1\n".into(),
            "out of bounds",
        ),
        ("a.glb", glb()[..1100].into(), "cut short"),
        (
            "a.gltf",
            changed("/accessors/0/count", json!(37)),
            "accessor 0 does not fit",
        ),
        (
            "a.gltf",
            changed("/accessors/0/count", json!(4_000_000_000_u64)),
            "over 10000000 triangles",
        ),
        (
            "a.gltf",
            changed("/accessors/0/count", json!(30)),
            "names a point that is not there",
        ),
        (
            "a.gltf",
            changed("/nodes/1", json!({"children": [0]})),
            "form a loop",
        ),
        (
            "a.gltf",
            changed("/buffers/0/uri", json!("../secret.bin")),
            "outside its folder",
        ),
        (
            "a.gltf",
            changed("/buffers/0/uri", json!("gone.bin")),
            "gone.bin",
        ),
        ("a.ply", "ply".into(), "must end in .stl"),
    ];
    let run = tool();
    for (name, bytes, cause) in cases {
        fs::write(run.path(name), bytes).unwrap();
        run.fails(&["render", name], 1, &format!("error: {name}: "));
        run.fails(&["render", name], 1, cause);
    }
    fs::File::create(run.path("vast.stl"))
        .unwrap()
        .set_len(600 << 20)
        .unwrap();
    run.fails(&["render", "vast.stl"], 1, "over the limit of 512 MB");
}

#[test]
fn damaged_files_give_an_error_or_a_picture_and_never_a_panic() {
    let (run, mut rng) = (tool(), Rng::new(1));
    let (mut drawn, area) = (0, Rect::new(0.0, 0.0, 12.0, 12.0));
    for (name, whole) in [
        ("a.stl", binary_stl()),
        ("b.stl", text_stl().into()),
        ("c.obj", obj().into()),
        ("d.glb", glb()),
    ] {
        for _ in 0..400 {
            let mut bytes = whole.clone();
            for _ in 0..rng.int(1, 3) {
                let (at, any) = (
                    rng.int(0, bytes.len() as i64 - 1) as usize,
                    rng.int(0, 255) as u8,
                );
                bytes[at] = if bytes[at].is_ascii_digit() {
                    b'0' + any % 10
                } else {
                    any
                };
            }
            bytes.truncate(if rng.chance(0.2) {
                rng.int(0, 1500)
            } else {
                usize::MAX
            });
            let Ok(mesh) = read(&run, name, bytes) else {
                continue;
            };
            let mut scene = Scene::new();
            scene
                .add(mesh, Style::engraved().heavy(true))
                .halo(2.0)
                .floor(true);
            if let Ok(picture) = scene.render(&Camera::orbit(30.0, 30.0), area, 0.3) {
                assert!(
                    picture
                        .lines()
                        .iter()
                        .flat_map(Polyline::points)
                        .all(|p| p.is_finite())
                );
                drawn += 1;
            }
        }
    }
    assert!(drawn > 300);
}

#[test]
fn render_stands_each_format_on_its_own_up_axis() {
    let run = tool();
    fs::write(run.path("brick.stl"), binary_stl()).unwrap();
    fs::write(run.path("brick.glb"), glb()).unwrap();
    let cases = [
        (&["brick.stl"][..], 1.0 / 3.0),
        (&["brick.glb"], 0.5),
        (&["brick.stl", "--up=x"], 3.0),
        (&["brick.glb", "--up=minus-z"], 1.0 / 3.0),
    ];
    for (args, aspect) in cases {
        let flags = [
            "--azimuth=-90",
            "--elevation=0",
            "--style=outline",
            "--heavy=off",
            "--json",
        ];
        let summary: Value =
            serde_json::from_str(&run.ok(&[&["render"], args, &flags].concat())).unwrap();
        let shorter = f64::min(aspect, 1.0 / aspect);
        assert_near(
            summary["pen_down_mm"].as_f64().unwrap(),
            2.0 * 113.8 * (1.0 + shorter),
            0.1,
        );
        let left = run
            .read("plots/brick.svg")
            .split_once("points=\"")
            .unwrap()
            .1
            .split_once(',')
            .unwrap()
            .0
            .parse::<f64>()
            .unwrap();
        assert_near((left - 62.5).abs(), 56.9 * aspect.min(1.0), 0.01);
    }
    assert!(run.path("plots/brick.png").exists());
}

#[test]
fn render_draws_from_inside_and_refuses_a_camera_without_a_direction() {
    let run = tool();
    fs::write(run.path("room.stl"), binary_stl()).unwrap();
    let inside = run.ok(&[
        "render",
        "--landscape",
        "room.stl",
        "--eye",
        "0.5,0.1,1",
        "--perspective=120",
        "-o",
        "-",
    ]);
    assert!(inside.matches("<polyline").count() > 100);
    run.fails(
        &["render", "room.stl", "--eye", "0.5,1,1.5"],
        2,
        "--eye: is at the place that it looks at",
    );
    run.fails(
        &["render", "room.stl", "--eye", "-1,2"],
        2,
        "--eye: \"-1,2\" is not a place",
    );
    run.fails(
        &["render", "room.stl", "--up", "w"],
        2,
        "--up: \"w\" is not one of",
    );
}

#[test]
fn render_gives_each_flag_of_true_tone_its_effect() {
    let run = tool();
    run.write("brick.stl", binary_stl());
    let length = |flags: &str| {
        let line = format!("render brick.stl --page=60x60 --floor=off --json {flags}");
        let summary = run.ok(&Vec::from_iter(line.split_whitespace()));
        let summary: Value = serde_json::from_str(&summary).unwrap();
        summary["pen_down_mm"].as_f64().unwrap()
    };
    let grey = length("--tone=0.5");
    for flags in ["--tone=1", "--tone=0.5 --top-tone=1"] {
        assert!(length(flags) > 1.1 * grey, "{flags}");
    }
    for flags in ["", "--tone=0.5 --haze=1", "--tone=0.5 --darks=0"] {
        assert!(length(flags) < 0.85 * grey, "{flags}");
    }
    assert_near(length("--tone=0.5 --follow=level"), grey, 0.1 * grey);
    let dark_paper = "--palette=mono --paper=dark";
    assert!(length(&format!("{dark_paper} --tone=0.8")) < length(dark_paper));

    let ignored = run.output(&["render", "brick.stl", "--style=slices", "--tone=1"]);
    assert!(String::from_utf8_lossy(&ignored.stderr).contains("ignores the flags for true tone"));
}

/// A ball of so many `sides` round its equator, and half as many from pole to pole.
fn ball_obj(sides: usize) -> String {
    let place = |u: f64, v: f64| toward(360.0 * u, 180.0 * v - 90.0);
    let ball = Mesh::surface(sides, sides / 2, place).unwrap();
    let mut text = String::new();
    for point in ball.points() {
        text += &format!("v {} {} {}\n", point.x, point.y, point.z);
    }
    for [a, b, c] in ball.triangles() {
        text += &format!("f {} {} {}\n", a + 1, b + 1, c + 1);
    }
    text
}

#[test]
fn smoothing_makes_the_outline_of_a_coarse_ball_a_circle() {
    let run = tool();
    run.write("ball.obj", ball_obj(8));
    let unevenness = |rounds: &str| {
        let line = "render ball.obj --up=z --elevation=90 --style=outline --heavy=off -o out.svg";
        let flags = ["--crease-angle=180", "--smooth", rounds];
        run.ok(&Vec::from_iter(line.split(' ').chain(flags)));
        let imported = inkcap::format::read_svg(run.path("out.svg"), &Default::default());
        let outline: Lines = imported.unwrap().drawing.strokes().cloned().collect();
        let middle = outline.bounds().unwrap().center();
        let points = outline.iter().flat_map(Polyline::points);
        let furthest = points.map(|p| p.distance(middle)).fold(0.0, f64::max);
        1.0 - distance(middle, &outline) / furthest
    };
    // The side of an octagon is nearer to its middle than a corner is, by the cosine of 22.5°.
    assert_near(unevenness("0"), 1.0 - direction(22.5).x, 0.005);
    assert!(unevenness("3") < 0.01);

    run.write("fine.obj", ball_obj(220));
    run.fails(
        &["render", "fine.obj", "--smooth=4"],
        2,
        "use a lower --smooth",
    );
}
