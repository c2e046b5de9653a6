//! The buffers of a glTF file, and whether an accessor fits in them.

use std::path::{Component, Path};

use gltf::{
    Accessor, Buffer, Document,
    accessor::{DataType, Dimensions},
    buffer::{Source, View},
};

use super::{Read, text_file};

pub(super) struct Buffers(Vec<Vec<u8>>);

impl Buffers {
    pub fn load(document: &Document, mut blob: Option<Vec<u8>>, folder: &Path) -> Read<Self> {
        let mut total = 0;
        let load = |buffer: Buffer| {
            let bytes = match buffer.source() {
                Source::Bin => blob
                    .take()
                    .ok_or("it is damaged or cut short: its binary chunk is missing")?,
                Source::Uri(uri) => fetch(uri, folder)?,
            };
            total += bytes.len() as u64;
            if total > text_file::MAX_BYTES {
                return Err(format!(
                    "its buffers are over the limit of {} MB",
                    text_file::MAX_BYTES >> 20
                ));
            }
            Ok(bytes)
        };
        document.buffers().map(load).collect::<Read<_>>().map(Self)
    }

    pub fn get(&self, buffer: &Buffer) -> Option<&[u8]> {
        self.0.get(buffer.index()).map(Vec::as_slice)
    }

    /// Refuses an accessor of the wrong type, or one that reaches past its data: the crate's readers
    /// would panic on either.
    pub fn check(
        &self,
        accessor: &Accessor,
        dimensions: Dimensions,
        types: &[DataType],
    ) -> Read<()> {
        let fits = |view: View, offset: usize, count: usize, size: usize| {
            let (stride, held) = (
                view.stride().unwrap_or(size),
                self.get(&view.buffer()).map_or(0, <[u8]>::len),
            );
            let [offset, count, size, stride, start, length] =
                [offset, count, size, stride, view.offset(), view.length()].map(|n| n as u128);
            count > 0
                && stride >= size
                && offset + stride * (count - 1) + size <= length
                && start + length <= held as u128
        };
        super::check_count(accessor.count() / 3)?;
        let sound = accessor.dimensions() == dimensions
            && types.contains(&accessor.data_type())
            && accessor.count() > 0
            && accessor.view().is_none_or(|view| {
                fits(view, accessor.offset(), accessor.count(), accessor.size())
            })
            && accessor.sparse().is_none_or(|sparse| {
                let (indices, values) = (sparse.indices(), sparse.values());
                fits(
                    indices.view(),
                    indices.offset(),
                    sparse.count(),
                    indices.index_type().size(),
                ) && fits(
                    values.view(),
                    values.offset(),
                    sparse.count(),
                    accessor.size(),
                )
            });
        if sound {
            Ok(())
        } else {
            Err(format!(
                "it is damaged or cut short: accessor {} does not fit its data",
                accessor.index()
            ))
        }
    }
}

/// The bytes of a data URI, or of a file in `folder` or below.
fn fetch(uri: &str, folder: &Path) -> Read<Vec<u8>> {
    if let Ok(data) = data_url::DataUrl::process(uri) {
        return data
            .decode_to_vec()
            .map(|(bytes, _)| bytes)
            .map_err(|_| "it is damaged: a buffer is not valid base64".into());
    }
    let name = percent_encoding::percent_decode_str(uri)
        .decode_utf8_lossy()
        .replace('\\', "/");
    let stays_inside = Path::new(&name)
        .components()
        .all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
    if !stays_inside || name.contains(':') {
        return Err(format!(
            "its buffer {uri:?} is outside its folder; export it as one .glb file"
        ));
    }
    text_file::bytes(&folder.join(name)).map_err(|error| format!("it needs its buffer: {error}"))
}
