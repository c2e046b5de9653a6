//! glTF models that are posed by a skeleton or by morph targets.

use std::fs;

use inkcap::{format::read_model, prelude::*};
use serde_json::{Value, json};

const BYTE: u32 = 5121;
const SHORT: u32 = 5123;
const FLOAT: u32 = 5126;

/// Modelled with z up, like many a figure: two feet, and a head that the second joint carries.
const TRIANGLE: [f32; 9] = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 4.0];
const UPRIGHT: [[f64; 3]; 3] = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 4.0, 0.0]];

/// A glTF file in the making, with one primitive.
struct Model {
    json: Value,
    data: Vec<u8>,
}

impl Model {
    /// Node 0 turns z up into y up. Under it are the mesh, in a node whose transform is far off, a
    /// hip joint at the origin, and a neck joint 3 above the hip.
    fn unskinned() -> Self {
        let json = json!({
            "asset": {"version": "2.0"},
            "scenes": [{"nodes": [0]}],
            "nodes": [
                {"matrix": [1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1], "children": [1, 2]},
                {"mesh": 0, "translation": [100, 0, 0]},
                {"children": [3]},
                {"translation": [0, 0, 3]},
            ],
            "meshes": [{"primitives": [{"attributes": {}}]}],
            "accessors": [],
            "bufferViews": [],
        });
        let data = Vec::new();
        let mut model = Self { json, data };
        model.set_attribute("POSITION", "VEC3", FLOAT, &TRIANGLE);
        model
    }

    /// The feet follow the hip, and the head the neck.
    fn skinned() -> Self {
        let mut model = Self::unskinned();
        let inverse_binds = [translation_in_z(0.0), translation_in_z(-3.0)].concat();
        let inverse_binds = model.add_accessor("MAT4", FLOAT, &inverse_binds);
        model.json["skins"] = json!([{"joints": [2, 3], "inverseBindMatrices": inverse_binds}]);
        model.json["nodes"][1]["skin"] = json!(0);
        model.set_attribute("JOINTS_0", "VEC4", BYTE, &in_first_place([0.0, 0.0, 1.0]));
        model.set_attribute("WEIGHTS_0", "VEC4", FLOAT, &in_first_place([1.0; 3]));
        model
    }

    /// The neck is moved by 10 along x from where it was bound.
    fn leaning() -> Self {
        let mut model = Self::skinned();
        model.json["nodes"][3]["translation"] = json!([10, 0, 3]);
        model
    }

    /// Adds two morph targets, which move the head by 8 along x and by 2 along z.
    fn with_morphs(mut self) -> Self {
        let targets = [[8.0, 0.0, 0.0], [0.0, 0.0, 2.0]].map(|head| {
            let offsets = [[0.0; 3], [0.0; 3], head].concat();
            json!({"POSITION": self.add_accessor("VEC3", FLOAT, &offsets)})
        });
        self.primitive()["targets"] = json!(targets);
        self
    }

    fn primitive(&mut self) -> &mut Value {
        &mut self.json["meshes"][0]["primitives"][0]
    }

    fn set_attribute(&mut self, name: &str, shape: &str, component: u32, numbers: &[f32]) {
        let accessor = self.add_accessor(shape, component, numbers);
        self.primitive()["attributes"][name] = json!(accessor);
    }

    fn add_accessor(&mut self, shape: &str, component: u32, numbers: &[f32]) -> usize {
        let start = self.data.len();
        for &number in numbers {
            match component {
                BYTE => self.data.push(number as u8),
                SHORT => self.data.extend((number as u16).to_le_bytes()),
                _ => self.data.extend(number.to_le_bytes()),
            }
        }
        let length = self.data.len() - start;
        let view = json!({"buffer": 0, "byteOffset": start, "byteLength": length});
        let view = self.push("bufferViews", view);
        let count = match shape {
            "VEC3" => numbers.len() / 3,
            "VEC4" => numbers.len() / 4,
            _ => numbers.len() / 16,
        };
        let accessor =
            json!({"bufferView": view, "componentType": component, "count": count, "type": shape});
        self.push("accessors", accessor)
    }

    /// Gives the index of the new entry.
    fn push(&mut self, list: &str, entry: Value) -> usize {
        let list = self.json[list].as_array_mut().unwrap();
        list.push(entry);
        list.len() - 1
    }

    fn read(&self) -> inkcap::Result<Mesh> {
        let mut json = self.json.clone();
        json["buffers"] = json!([{"uri": "data.bin", "byteLength": self.data.len()}]);
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("data.bin"), &self.data).unwrap();
        fs::write(folder.path().join("model.gltf"), json.to_string()).unwrap();
        read_model(folder.path().join("model.gltf"))
    }

    #[track_caller]
    fn assert_points(&self, expected: [[f64; 3]; 3]) {
        let mesh = self.read().unwrap();
        for (point, expected) in mesh.points().iter().zip(expected) {
            let error = point.distance(expected.into());
            assert!(error < 1e-5, "{point} is not {expected:?}");
        }
    }

    /// Asserts that the feet are in their places, and the head here.
    #[track_caller]
    fn assert_head_at(&self, head: [f64; 3]) {
        self.assert_points([UPRIGHT[0], UPRIGHT[1], head]);
    }

    #[track_caller]
    fn assert_refused(&self, cause: &str) {
        let message = self.read().unwrap_err().to_string();
        assert!(message.contains("model.gltf: "), "{message}");
        assert!(message.contains(cause), "{message}");
    }
}

fn translation_in_z(z: f32) -> [f32; 16] {
    inkcap::glam::Mat4::from_translation([0.0, 0.0, z].into()).to_cols_array()
}

/// Joints or weights for the three points, with the other three places of each unused.
fn in_first_place(values: [f32; 3]) -> Vec<f32> {
    values.map(|value| [value, 0.0, 0.0, 0.0]).concat()
}

#[test]
fn a_skinned_mesh_follows_its_joints_and_ignores_its_own_node() {
    Model::skinned().assert_points(UPRIGHT);
    Model::leaning().assert_head_at([10.0, 4.0, 0.0]);
}

#[test]
fn a_mesh_without_a_skin_or_without_joints_follows_its_node() {
    let far_off = UPRIGHT.map(|[x, y, z]| [x + 100.0, y, z]);
    let mut model = Model::leaning();
    model.json["nodes"][1]["skin"] = Value::Null;
    model.assert_points(far_off);

    let mut model = Model::leaning();
    model.primitive()["attributes"] = json!({"POSITION": 0});
    model.assert_points(far_off);
}

#[test]
fn joints_and_weights_of_every_type_blend_alike() {
    for joint_type in [BYTE, SHORT] {
        for (weight_type, whole) in [(BYTE, 255.0), (SHORT, 65535.0), (FLOAT, 1.0)] {
            let mut model = Model::leaning();
            let foot = [whole, 0.0, 0.0, 0.0];
            let head = [whole / 5.0, 0.0, 0.0, whole / 5.0 * 4.0];
            let joints = [[0.0, 0.0, 0.0, 1.0]; 3].concat();
            model.set_attribute("JOINTS_0", "VEC4", joint_type, &joints);
            model.set_attribute(
                "WEIGHTS_0",
                "VEC4",
                weight_type,
                &[foot, foot, head].concat(),
            );
            model.assert_head_at([8.0, 4.0, 0.0]);
        }
    }
}

#[test]
fn a_second_set_of_joints_counts_too() {
    let mut model = Model::leaning();
    model.set_attribute("WEIGHTS_0", "VEC4", FLOAT, &in_first_place([1.0, 1.0, 0.4]));
    model.set_attribute("JOINTS_1", "VEC4", SHORT, &in_first_place([0.0; 3]));
    model.set_attribute(
        "WEIGHTS_1",
        "VEC4",
        BYTE,
        &in_first_place([0.0, 0.0, 153.0]),
    );
    model.assert_head_at([4.0, 4.0, 0.0]);
}

#[test]
fn without_inverse_bind_matrices_points_are_in_their_joints_space() {
    let mut model = Model::skinned();
    model.json["skins"] = json!([{"joints": [2, 3]}]);
    model.assert_head_at([0.0, 7.0, 0.0]);
}

#[test]
fn a_skeleton_outside_the_scene_still_poses_the_mesh() {
    let mut model = Model::leaning();
    model.json["nodes"][0]["children"] = json!([2]);
    model.json["scenes"][0]["nodes"] = json!([1]);
    model.assert_head_at([10.0, 4.0, 0.0]);
}

#[test]
fn careless_weights_do_not_collapse_the_mesh() {
    let mut model = Model::leaning();
    model.set_attribute("WEIGHTS_0", "VEC4", FLOAT, &in_first_place([2.0, 0.0, 0.5]));
    model.assert_head_at([10.0, 4.0, 0.0]);

    // A joint without weight may be any number.
    let joints = [[0.0, 255.0, 255.0, 255.0]; 3].concat();
    model.set_attribute("JOINTS_0", "VEC4", BYTE, &joints);
    model.assert_points(UPRIGHT);
}

#[test]
fn default_morph_weights_apply_before_the_skin() {
    let mut model = Model::skinned().with_morphs();
    model.assert_points(UPRIGHT);
    model.json["meshes"][0]["weights"] = json!([0.5, -1]);
    model.assert_head_at([4.0, 2.0, 0.0]);
    model.json["nodes"][1]["weights"] = json!([0, 1]);
    model.assert_head_at([0.0, 6.0, 0.0]);
}

#[test]
fn a_morph_target_may_be_sparse_or_empty() {
    let mut model = Model::unskinned();
    model.json["nodes"][1] = json!({"mesh": 0, "weights": [1, 1]});
    let values = model.add_accessor("VEC3", FLOAT, &[5.0, 0.0, 0.0]);
    let indices = model.add_accessor("VEC4", BYTE, &[2.0, 0.0, 0.0, 0.0]);
    let empty = json!({"componentType": FLOAT, "count": 3, "type": "VEC3"});
    let mut sparse = empty.clone();
    // So far, each accessor has the view of the same number.
    sparse["sparse"] = json!({
        "count": 1,
        "indices": {"bufferView": indices, "componentType": BYTE},
        "values": {"bufferView": values},
    });
    let targets =
        [empty, sparse].map(|target| json!({"POSITION": model.push("accessors", target)}));
    model.primitive()["targets"] = json!(targets);
    model.assert_head_at([5.0, 4.0, 0.0]);
}

#[test]
fn a_programs_own_attribute_is_passed_over() {
    let mut model = Model::skinned();
    model.set_attribute("_BATCHID", "VEC3", FLOAT, &TRIANGLE);
    model.assert_points(UPRIGHT);
}

#[test]
fn a_whole_number_may_have_a_decimal_point() {
    let mut model = Model::skinned();
    model.json["skins"][0]["joints"] = json!([2.0, 3.0]);
    model.json["accessors"][0]["componentType"] = json!(f64::from(FLOAT));
    model.assert_points(UPRIGHT);
    model.json["skins"][0]["joints"] = json!([2, 2.5]);
    model.assert_refused("it is not glTF 2, or is damaged");
}

#[test]
fn a_damaged_skin_is_refused_with_the_cause() {
    let cases = [
        ("/skins/0/joints", json!([]), "skin 0 has no joints"),
        (
            "/skins/0/joints",
            json!([2]),
            "follows joint 1, and its skin's last is joint 0",
        ),
        (
            "/skins/0/joints",
            json!([2, 3, 0]),
            "3 joints, and inverse bind matrices for 2",
        ),
        ("/skins/0/joints", json!([2, 9]), "skins[0].joints[1]"),
        (
            "/skins/0/inverseBindMatrices",
            json!(0),
            "accessor 0 does not fit",
        ),
        ("/nodes/1/skin", json!(1), "nodes[1].skin"),
        (
            "/accessors/2/count",
            json!(2),
            "3 points, and accessor 2 has joints for 2",
        ),
        (
            "/accessors/3/count",
            json!(2),
            "3 points, and accessor 3 has weights for 2",
        ),
        (
            "/accessors/2/componentType",
            json!(FLOAT),
            "accessor 2 does not fit",
        ),
        (
            "/meshes/0/primitives/0/attributes",
            json!({"POSITION": 0, "JOINTS_0": 2}),
            "JOINTS_0 but no WEIGHTS_0",
        ),
    ];
    for (pointer, value, cause) in cases {
        let mut model = Model::skinned();
        *model.json.pointer_mut(pointer).unwrap() = value;
        model.assert_refused(cause);
    }

    for weight in [-1.0, f32::NAN] {
        let mut model = Model::skinned();
        model.set_attribute("WEIGHTS_0", "VEC4", FLOAT, &in_first_place([weight; 3]));
        model.assert_refused(&format!("a joint has a weight of {weight}"));
    }

    let mut model = Model::skinned();
    model.json["nodes"][0]["children"] = json!([1]);
    model.json["nodes"][3]["children"] = json!([2]);
    model.assert_refused("the joints of skin 0 form a loop");
}

#[test]
fn a_damaged_morph_target_is_refused_with_the_cause() {
    let mut model = Model::unskinned().with_morphs();
    model.json["meshes"][0]["weights"] = json!([1, 0]);
    model.json["accessors"][1]["count"] = json!(2);
    model.assert_refused("3 points, and accessor 1 has a morph target's offsets for 2");
    model.primitive()["targets"][0]["POSITION"] = json!(9);
    model.assert_refused("targets[0]");
}

#[test]
fn posing_that_would_take_too_long_is_refused() {
    let mut model = Model::skinned();
    let zeros = vec![0.0; 400_000];
    model.set_attribute("POSITION", "VEC3", FLOAT, &zeros[..300_000]);
    let shared = model.add_accessor("VEC4", BYTE, &zeros);
    for set in 0..2001 {
        model.primitive()["attributes"][format!("JOINTS_{set}")] = json!(shared);
        model.primitive()["attributes"][format!("WEIGHTS_{set}")] = json!(shared);
    }
    model.assert_refused("posing it would move its points over 200000000 times");
}
