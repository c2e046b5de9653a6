//! Where the points of a glTF mesh are before any animation plays.
//!
//! The morph targets come first: each adds its offsets, times its default weight. Then an ordinary
//! mesh follows its node. A skinned mesh ignores its node and follows its joints, by linear blend
//! skinning: each joint moves a point as if it were its own, and the point ends at the weighted
//! mean of those places.

use std::collections::BTreeMap;

use glam::{DMat4, DVec3};
use gltf::{Accessor, Document, Mesh, Node, Primitive, Semantic, Skin};

use super::buffers::{Buffers, matrix};
use crate::format::model::parts::ReadResult;

/// The most times that a point is moved by a morph target or a set of joints, in a whole file.
/// These can share their data, so the size of the file does not bound the work.
const MAX_MOVES: usize = 200_000_000;

/// One use of a mesh.
pub(super) struct Instance<'a> {
    pub mesh: Mesh<'a>,
    /// `None` in a file that has no scene.
    pub node: Option<Node<'a>>,
    /// From the node's space to the scene's.
    pub transform: DMat4,
}

impl<'a> Instance<'a> {
    /// Those of the node and the mesh.
    pub fn names(&self) -> Vec<&'a str> {
        let node_name = self.node.as_ref().and_then(Node::name);
        node_name.into_iter().chain(self.mesh.name()).collect()
    }

    /// A node's weights override its mesh's. Without either, every weight is 0.
    fn morph_weights(&self) -> &'a [f32] {
        let node_weights = self.node.as_ref().and_then(Node::weights);
        node_weights.or(self.mesh.weights()).unwrap_or_default()
    }
}

/// From a node's space to its parent's.
pub(super) fn local_transform(node: &Node) -> DMat4 {
    matrix(node.transform().matrix())
}

/// Poses the meshes of one file.
pub(super) struct Poser<'a> {
    buffers: &'a Buffers,
    /// By node, from its space to the scene's. Empty unless the file has a skin.
    global_transforms: Vec<Option<DMat4>>,
    /// By skin, once it has been used: what each of its joints does to a point.
    joint_matrices: BTreeMap<usize, Vec<DMat4>>,
    moves: usize,
}

impl<'a> Poser<'a> {
    pub fn new(document: &Document, buffers: &'a Buffers) -> Self {
        let global_transforms = match document.skins().len() {
            0 => Vec::new(),
            _ => global_transforms(document),
        };
        Self {
            buffers,
            global_transforms,
            joint_matrices: BTreeMap::new(),
            moves: 0,
        }
    }

    /// The points of one of the primitives of `instance`, in the scene's space.
    pub fn points(&mut self, instance: &Instance, primitive: &Primitive) -> ReadResult<Vec<DVec3>> {
        let mut points = match primitive.get(&Semantic::Positions) {
            Some(positions) => self.buffers.vectors(&positions)?,
            None => Vec::new(),
        };
        self.morph(&mut points, primitive, instance.morph_weights())?;

        let has_joints = primitive.get(&Semantic::Joints(0)).is_some();
        match instance.node.as_ref().and_then(Node::skin) {
            Some(skin) if has_joints => self.follow_joints(&mut points, primitive, &skin)?,
            _ => {
                for point in &mut points {
                    *point = instance.transform.transform_point3(*point);
                }
            }
        }
        Ok(points)
    }

    fn morph(
        &mut self,
        points: &mut [DVec3],
        primitive: &Primitive,
        weights: &[f32],
    ) -> ReadResult {
        for (target, &weight) in primitive.morph_targets().zip(weights) {
            let Some(offsets) = target.positions().filter(|_| weight != 0.0) else {
                continue;
            };
            check_one_for_each(points, &offsets, "a morph target's offsets")?;
            self.count_moves(points.len())?;
            for (point, offset) in points.iter_mut().zip(self.buffers.vectors(&offsets)?) {
                *point += f64::from(weight) * offset;
            }
        }
        Ok(())
    }

    fn follow_joints(
        &mut self,
        points: &mut [DVec3],
        primitive: &Primitive,
        skin: &Skin,
    ) -> ReadResult {
        let sets = joint_sets(primitive, points)?;
        self.count_moves(sets.len().saturating_mul(points.len()))?;
        let buffers = self.buffers;
        let matrices = self.joint_matrices(skin)?;

        let mut blends = vec![Blend::default(); points.len()];
        for set in sets {
            let joints = buffers.joints(&set.joints)?;
            let weights = buffers.weights(&set.weights)?;
            for (i, blend) in blends.iter_mut().enumerate() {
                for (joint, weight) in joints[i].into_iter().zip(weights[i]) {
                    blend.add(points[i], matrices, joint, weight)?;
                }
            }
        }

        for (point, blend) in points.iter_mut().zip(blends) {
            // A point that was given no weight goes with the first joint, usually the root.
            let unweighted = matrices[0].transform_point3(*point);
            *point = blend.mean().unwrap_or(unweighted);
        }
        Ok(())
    }

    /// There is at least one.
    fn joint_matrices(&mut self, skin: &Skin) -> ReadResult<&[DMat4]> {
        if !self.joint_matrices.contains_key(&skin.index()) {
            let matrices = self.read_joint_matrices(skin)?;
            self.joint_matrices.insert(skin.index(), matrices);
        }
        Ok(&self.joint_matrices[&skin.index()])
    }

    /// A joint's inverse bind matrix takes a point from the mesh's space to the joint's, and the
    /// joint's transform takes it on to the scene's.
    fn read_joint_matrices(&self, skin: &Skin) -> ReadResult<Vec<DMat4>> {
        let index = skin.index();
        let count = skin.joints().count();
        if count == 0 {
            return Err(format!("it is damaged: skin {index} has no joints"));
        }
        let inverse_binds = match skin.inverse_bind_matrices() {
            Some(accessor) => self.buffers.matrices(&accessor, count)?,
            None => vec![DMat4::IDENTITY; count],
        };
        if inverse_binds.len() < count {
            return Err(format!(
                "it is damaged: skin {index} has {count} joints, and inverse bind matrices for {}",
                inverse_binds.len()
            ));
        }

        let mut matrices = Vec::new();
        for (joint, inverse_bind) in skin.joints().zip(inverse_binds) {
            let transform = self.global_transforms[joint.index()]
                .ok_or_else(|| format!("it is damaged: the joints of skin {index} form a loop"))?;
            matrices.push(transform * inverse_bind);
        }
        Ok(matrices)
    }

    fn count_moves(&mut self, moves: usize) -> ReadResult {
        self.moves = self.moves.saturating_add(moves);
        if self.moves > MAX_MOVES {
            return Err(format!(
                "posing it would move its points over {MAX_MOVES} times; \
                 apply its shape keys and armature, and export it again"
            ));
        }
        Ok(())
    }
}

/// The transform of every node, in a scene or not. `None` for one that hangs from a loop of nodes.
fn global_transforms(document: &Document) -> Vec<Option<DMat4>> {
    let mut is_root = vec![true; document.nodes().len()];
    for child in document.nodes().flat_map(|node| node.children()) {
        is_root[child.index()] = false;
    }
    let roots = document.nodes().filter(|node| is_root[node.index()]);

    let mut transforms = vec![None; is_root.len()];
    let mut pending: Vec<_> = roots.map(|root| (root, DMat4::IDENTITY)).collect();
    while let Some((node, parent)) = pending.pop() {
        // Only a damaged file gives a node a second parent.
        if transforms[node.index()].is_none() {
            let transform = parent * local_transform(&node);
            transforms[node.index()] = Some(transform);
            pending.extend(node.children().map(|child| (child, transform)));
        }
    }
    transforms
}

/// Four joints for each point, and their weights. A point that has more takes a second set.
struct JointSet<'a> {
    joints: Accessor<'a>,
    weights: Accessor<'a>,
}

fn joint_sets<'a>(primitive: &Primitive<'a>, points: &[DVec3]) -> ReadResult<Vec<JointSet<'a>>> {
    let mut sets = Vec::new();
    for (semantic, joints) in primitive.attributes() {
        let Semantic::Joints(set) = semantic else {
            continue;
        };
        let weights = primitive.get(&Semantic::Weights(set)).ok_or_else(|| {
            format!("it is damaged: a mesh has JOINTS_{set} but no WEIGHTS_{set}")
        })?;
        check_one_for_each(points, &joints, "joints")?;
        check_one_for_each(points, &weights, "weights")?;
        sets.push(JointSet { joints, weights });
    }
    Ok(sets)
}

fn check_one_for_each(points: &[DVec3], accessor: &Accessor, what: &str) -> ReadResult {
    if accessor.count() != points.len() {
        return Err(format!(
            "it is damaged: a mesh has {} points, and accessor {} has {what} for {}",
            points.len(),
            accessor.index(),
            accessor.count()
        ));
    }
    Ok(())
}

/// The weighted sum of the places that its joints take one point to.
#[derive(Clone, Copy, Default)]
struct Blend {
    sum: DVec3,
    weight: f64,
}

impl Blend {
    fn add(&mut self, point: DVec3, matrices: &[DMat4], joint: u16, weight: f64) -> ReadResult {
        // A place in a set that is not used has no weight, and may name any joint.
        if weight == 0.0 {
            return Ok(());
        }
        if weight < 0.0 || !weight.is_finite() {
            return Err(format!("it is damaged: a joint has a weight of {weight}"));
        }
        let Some(matrix) = matrices.get(usize::from(joint)) else {
            return Err(format!(
                "it is damaged: a point follows joint {joint}, and its skin's last is joint {}",
                matrices.len() - 1
            ));
        };
        self.sum += weight * matrix.transform_point3(point);
        self.weight += weight;
        Ok(())
    }

    /// Weights should add up to 1, but rounding and careless exporters leave them off.
    fn mean(self) -> Option<DVec3> {
        (self.weight > 0.0).then(|| self.sum / self.weight)
    }
}
