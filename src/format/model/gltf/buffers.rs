//! The buffers of a glTF file, and the lists of numbers that its accessors find in them.

use std::path::{Component, Path};

use glam::{DMat4, DVec3, Mat4, Vec3};
use gltf::{
    Accessor, Buffer, Document,
    accessor::{DataType, Dimensions, Item, Iter},
    buffer::{Source, View},
};

use crate::format::{
    model::parts::{ReadResult, check_triangle_count},
    text_file,
};

pub(super) struct Buffers(Vec<Vec<u8>>);

impl Buffers {
    /// `blob` is the file's binary chunk, and `folder` the one that the file is in.
    pub fn load(document: &Document, mut blob: Option<Vec<u8>>, folder: &Path) -> ReadResult<Self> {
        let mut buffers = Vec::new();
        let mut total = 0;
        for buffer in document.buffers() {
            let bytes = match buffer.source() {
                Source::Bin => blob
                    .take()
                    .ok_or("it is damaged or cut short: its binary chunk is missing")?,
                Source::Uri(uri) => fetch(uri, folder)?,
            };
            total += bytes.len() as u64;
            if total > text_file::MAX_BYTES {
                let megabytes = text_file::MAX_BYTES >> 20;
                return Err(format!("its buffers are over the limit of {megabytes} MB"));
            }
            buffers.push(bytes);
        }
        Ok(Self(buffers))
    }

    /// Positions, or a morph target's offsets.
    pub fn vectors(&self, accessor: &Accessor) -> ReadResult<Vec<DVec3>> {
        let vectors = self.items::<[f32; 3]>(accessor, Dimensions::Vec3, DataType::F32)?;
        Ok(vectors.map(|xyz| Vec3::from(xyz).as_dvec3()).collect())
    }

    /// The first `count` matrices, or all of them if there are fewer.
    pub fn matrices(&self, accessor: &Accessor, count: usize) -> ReadResult<Vec<DMat4>> {
        let matrices = self.items::<[[f32; 4]; 4]>(accessor, Dimensions::Mat4, DataType::F32)?;
        Ok(matrices.take(count).map(matrix).collect())
    }

    pub fn indices(&self, accessor: &Accessor) -> ReadResult<Vec<u32>> {
        let shape = Dimensions::Scalar;
        Ok(match accessor.data_type() {
            DataType::U8 => {
                let bytes = self.items::<u8>(accessor, shape, DataType::U8)?;
                bytes.map(u32::from).collect()
            }
            DataType::U16 => {
                let shorts = self.items::<u16>(accessor, shape, DataType::U16)?;
                shorts.map(u32::from).collect()
            }
            _ => self.items(accessor, shape, DataType::U32)?.collect(),
        })
    }

    /// The numbers of four joints for each point.
    pub fn joints(&self, accessor: &Accessor) -> ReadResult<Vec<[u16; 4]>> {
        let shape = Dimensions::Vec4;
        Ok(match accessor.data_type() {
            DataType::U8 => {
                let bytes = self.items::<[u8; 4]>(accessor, shape, DataType::U8)?;
                bytes.map(|joints| joints.map(u16::from)).collect()
            }
            _ => self.items(accessor, shape, DataType::U16)?.collect(),
        })
    }

    /// The weights of four joints for each point.
    pub fn weights(&self, accessor: &Accessor) -> ReadResult<Vec<[f64; 4]>> {
        self.fractions(accessor, Dimensions::Vec4)
    }

    pub fn texture_coordinates(&self, accessor: &Accessor) -> ReadResult<Vec<[f64; 2]>> {
        self.fractions(accessor, Dimensions::Vec2)
    }

    /// Numbers that are stored as floats, or as shares of the largest byte or short.
    fn fractions<const N: usize>(
        &self,
        accessor: &Accessor,
        shape: Dimensions,
    ) -> ReadResult<Vec<[f64; N]>>
    where
        [u8; N]: Item,
        [u16; N]: Item,
        [f32; N]: Item,
    {
        Ok(match accessor.data_type() {
            DataType::U8 => {
                let bytes = self.items::<[u8; N]>(accessor, shape, DataType::U8)?;
                bytes.map(|item| shares(item, u8::MAX)).collect()
            }
            DataType::U16 => {
                let shorts = self.items::<[u16; N]>(accessor, shape, DataType::U16)?;
                shorts.map(|item| shares(item, u16::MAX)).collect()
            }
            _ => {
                let floats = self.items::<[f32; N]>(accessor, shape, DataType::F32)?;
                floats.map(|item| item.map(f64::from)).collect()
            }
        })
    }

    /// The items of an accessor, which must have the `shape` and `data_type` of a `T`. The crate's
    /// reader would panic on any other, and on one that reaches past its data.
    fn items<T: Item>(
        &self,
        accessor: &Accessor,
        shape: Dimensions,
        data_type: DataType,
    ) -> ReadResult<Iter<'_, T>> {
        check_triangle_count(accessor.count() / 3)?;
        let is_of_type = accessor.dimensions() == shape && accessor.data_type() == data_type;
        if !is_of_type || !self.holds(accessor) {
            return Err(misfit(accessor));
        }
        Iter::new(accessor.clone(), |buffer| self.get(&buffer)).ok_or_else(|| misfit(accessor))
    }

    fn get(&self, buffer: &Buffer) -> Option<&[u8]> {
        self.0.get(buffer.index()).map(Vec::as_slice)
    }

    /// Whether every byte that `accessor` names is there.
    fn holds(&self, accessor: &Accessor) -> bool {
        let mut runs = Run::all_of(accessor).into_iter();
        accessor.count() > 0 && runs.all(|run| self.holds_run(&run))
    }

    fn holds_run(&self, run: &Run) -> bool {
        let held = self.get(&run.view.buffer()).map_or(0, <[u8]>::len);
        let view_end = run.view.offset().checked_add(run.view.length());
        let is_inside_view = run.end().is_some_and(|end| end <= run.view.length());
        is_inside_view && view_end.is_some_and(|end| end <= held)
    }
}

/// A matrix as glTF stores it, column by column.
pub(super) fn matrix(columns: [[f32; 4]; 4]) -> DMat4 {
    Mat4::from_cols_array_2d(&columns).as_dmat4()
}

fn shares<T: Into<f32>, const N: usize>(parts: [T; N], whole: T) -> [f64; N] {
    let whole: f32 = whole.into();
    parts.map(|part| f64::from(part.into() * whole.recip()))
}

fn misfit(accessor: &Accessor) -> String {
    let index = accessor.index();
    format!("it is damaged or cut short: accessor {index} does not fit its data")
}

/// Evenly spaced items in a view of a buffer. The offset and the size are in bytes.
struct Run<'a> {
    view: View<'a>,
    offset: usize,
    count: usize,
    item_size: usize,
}

impl<'a> Run<'a> {
    /// An accessor's items and, if it is sparse, the places and values of those that are replaced.
    fn all_of(accessor: &Accessor<'a>) -> Vec<Self> {
        let mut runs = Vec::new();
        if let Some(view) = accessor.view() {
            runs.push(Self {
                view,
                offset: accessor.offset(),
                count: accessor.count(),
                item_size: accessor.size(),
            });
        }
        if let Some(sparse) = accessor.sparse() {
            runs.push(Self {
                view: sparse.indices().view(),
                offset: sparse.indices().offset(),
                count: sparse.count(),
                item_size: sparse.indices().index_type().size(),
            });
            runs.push(Self {
                view: sparse.values().view(),
                offset: sparse.values().offset(),
                count: sparse.count(),
                item_size: accessor.size(),
            });
        }
        runs
    }

    /// Where the last item ends. `None` if there is none, the items overlap, or the sum overflows.
    fn end(&self) -> Option<usize> {
        let stride = self.view.stride().unwrap_or(self.item_size);
        if stride < self.item_size {
            return None;
        }
        let last = self.count.checked_sub(1)?;
        let last_start = stride.checked_mul(last)?.checked_add(self.offset)?;
        last_start.checked_add(self.item_size)
    }
}

/// The bytes of a data URI, or of a file in `folder` or below.
fn fetch(uri: &str, folder: &Path) -> ReadResult<Vec<u8>> {
    if let Ok(data) = data_url::DataUrl::process(uri) {
        let (bytes, _fragment) = data
            .decode_to_vec()
            .map_err(|_| "it is damaged: a buffer is not valid base64")?;
        return Ok(bytes);
    }
    let name = percent_encoding::percent_decode_str(uri)
        .decode_utf8_lossy()
        .replace('\\', "/");
    let stays_inside = Path::new(&name)
        .components()
        .all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
    // A colon marks a URL's scheme or a Windows drive.
    if !stays_inside || name.contains(':') {
        return Err(format!(
            "its buffer {uri:?} is outside its folder; export it as one .glb file"
        ));
    }
    text_file::bytes(&folder.join(name)).map_err(|error| format!("it needs its buffer: {error}"))
}
