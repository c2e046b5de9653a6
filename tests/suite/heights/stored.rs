//! Heights as a recipe holds them.

use std::io::Read;

use flate2::{
    Compression,
    read::{ZlibDecoder, ZlibEncoder},
};
use inkcap::{params::Params, random::Rng, sketch::HeightsFile};

use super::files::{Land, Sample, assert_cell};

/// The fixture is never regenerated: every later version must open it. Its lines hold the same
/// heights, from files in each of the units and encodings.
const FIXTURE: &str = include_str!("../../fixtures/heights-1.txt");

const DIGITS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// The header and levels in stored heights.
pub fn unpack(text: &str) -> Vec<u8> {
    let digits = text.strip_prefix("heights1:").unwrap().chars();
    let values = Vec::from_iter(digits.map(|digit| DIGITS.find(digit).unwrap() as u8));
    let mut packed = regroup(&values, 6, 8);
    packed.truncate(values.len() * 6 / 8);
    let mut bytes = Vec::new();
    ZlibDecoder::new(&packed[..])
        .read_to_end(&mut bytes)
        .unwrap();
    bytes
}

/// The inverse of [`unpack`].
pub fn pack(bytes: &[u8]) -> String {
    let mut packed = Vec::new();
    ZlibEncoder::new(bytes, Compression::none())
        .read_to_end(&mut packed)
        .unwrap();
    let values = regroup(&packed, 8, 6).into_iter();
    let digits = values.map(|value| char::from(DIGITS.as_bytes()[usize::from(value)]));
    format!("heights1:{}", String::from_iter(digits))
}

/// Numbers of `from` bits each as numbers of `to` bits, the last of which is padded with zeros.
fn regroup(numbers: &[u8], from: usize, to: usize) -> Vec<u8> {
    let mut groups = vec![0; (numbers.len() * from).div_ceil(to)];
    for index in 0..numbers.len() * from {
        let bit = numbers[index / from] >> (from - 1 - index % from) & 1;
        groups[index / to] |= bit << (to - 1 - index % to);
    }
    groups
}

fn restore(text: &str) -> inkcap::Result<HeightsFile> {
    let mut file = HeightsFile::default();
    file.set("heights", text)?;
    Ok(file)
}

#[test]
fn version_1_opens_and_can_still_be_cropped() {
    let levels = [
        [100, 102, 100, 132],
        [99, 300, 4425, 4457],
        [0, 191, 4316, 4361],
    ];
    let land = Land::new(4, 3, |x, y| {
        -10.0 + 0.5 * f64::from(levels[y as usize][x as usize])
    });
    let crops = [
        "7.02,45.98,7.04,46",
        "2000,1000,4000,3000",
        "200,100,400,300",
        "0.5,0.3,1,1",
    ];
    assert_eq!(FIXTURE.lines().count(), crops.len());
    for (text, crop) in FIXTURE.lines().zip(crops) {
        let mut file = restore(text).unwrap();
        let heights = file.get().unwrap().unwrap();
        land.assert_is(&heights, 0.0);
        assert_cell(&heights, [30.0, 20.0]);
        assert_eq!(heights.sea_level(), Some(-10.0));

        file.set("heights-crop", crop).unwrap();
        let north_east = [2, 3, 6, 7].map(|index| land.values[index]);
        assert_eq!(file.get().unwrap().unwrap().values(), north_east);
    }
}

#[test]
fn damage_and_newer_versions_are_refused() {
    let text = FIXTURE.lines().next().unwrap();
    let refusal = |text: &str| restore(text).unwrap_err().to_string();
    for length in "heights1:".len()..text.len() {
        assert!(refusal(&text[..length]).contains("damaged"), "{length}");
    }
    assert!(refusal(&text.replace('A', "B")).contains("damaged"));
    assert!(refusal(&text.replace("heights1", "heights2")).contains("newer inkcap"));
}

#[test]
fn large_rough_land_is_kept_closely_with_its_summit_and_its_shore() {
    let noise = Rng::new(1).noise();
    let land = Land::new(512, 512, |x, y| {
        (600.0 + 2500.0 * noise.fbm((x / 150.0, y / 150.0), 7)).max(0.0)
    });
    let file = Sample::asc(&land);
    let read = file.heights();
    let kept = file.heights_with("");
    land.assert_is(&kept, 0.005 * read.highest());
    assert!((kept.highest() - read.highest()).abs() < 1e-9);
    for (read, kept) in read.values().iter().zip(kept.values()) {
        assert!(*read == 0.0 || *kept > 0.0);
    }
}

#[test]
fn what_was_not_kept_asks_for_the_file() {
    let file = Sample::asc(&Land::rugged(40, 40));
    for (name, value) in [
        ("heights-crop", "0,0,1,1"),
        ("heights-sea", "none"),
        ("heights-encoding", "grey"),
    ] {
        let mut opened = file.try_open("crop=0,0.5,0.5,1 sea=1000").unwrap();
        opened.set(name, value).unwrap();
        let said = opened.get().unwrap_err().to_string();
        assert!(said.contains("give the file again"), "{said}");
    }
}
