//! Where strokes cross or touch.

use rayon::prelude::*;

use crate::geom::{Point, Polyline, Rect, crossing, projection};

/// The grid holds about this many entries, or this many for each segment if that is more.
const ENTRIES: f64 = 1.5e6;
const ENTRIES_A_SEGMENT: f64 = 3.0;
/// The smallest cell, in millimetres.
const FINEST: f64 = 0.75;
/// In a crowded cell each segment is tried against some of the others: their share of all the tries,
/// within these bounds. Missing a contact only misses a saving.
const TRIES: usize = 16_000_000;
const TRIES_EACH: (usize, usize) = (6, 64);
const CONTACTS_A_CELL: usize = 64;
/// Past this many contacts, and one for every two strokes, those nearest to the ends of strokes are kept.
const CONTACTS: usize = 300_000;

/// A place on a stroke. Position `i + t` is fraction `t` of segment `i`.
pub(super) type Place = (usize, f64);

#[derive(Clone, Copy)]
pub(super) struct Contact {
    pub places: [Place; 2],
    pub gap: f64,
}

/// Places within `reach` of each other, of which at least one is on a stroke that is `wanted`.
/// A stroke meets itself only where it crosses.
pub(super) fn find(
    lines: &[Polyline],
    reach: f64,
    wanted: impl Fn(usize) -> bool + Sync,
) -> Vec<Contact> {
    let segments = || lines.iter().flat_map(Polyline::segments);
    let span: f64 = segments()
        .map(|(a, b)| (b.x - a.x).abs() + (b.y - a.y).abs())
        .sum();
    let cell = (span / ENTRIES.max(ENTRIES_A_SEGMENT * segments().count() as f64))
        .max(FINEST)
        .max(4.0 * reach);
    let cell_of = |p: Point| [p.x, p.y].map(|mm| (mm / cell).floor() as i32);

    let mut entries = Vec::new();
    for (stroke, line) in lines.iter().enumerate() {
        for (i, (a, b)) in line.segments().enumerate() {
            // Scrambled, so that the neighbours in a crowded cell are a fair sample.
            let turn = ((stroke + 7 * i) as u32).wrapping_mul(0x9e37_79b9);
            let (before, parts) = (entries.len(), (a.distance(b) / cell).ceil().max(1.0));
            for part in 0..parts as u32 {
                let [from, to] = [0.0, 1.0].map(|end| a.lerp(b, (f64::from(part) + end) / parts));
                let near = Rect::from_points(from, to).inflate(0.5 * reach, 0.5 * reach);
                let ([x0, y0], [x1, y1]) = (
                    cell_of(near.origin()),
                    cell_of(Point::new(near.x1, near.y1)),
                );
                for key in (x0..=x1).flat_map(|x| (y0..=y1).map(move |y| [x, y])) {
                    let entry = (key, !wanted(stroke), turn, stroke as u32, i as u32);
                    if !entries[before.max(entries.len().saturating_sub(16))..].contains(&entry) {
                        entries.push(entry);
                    }
                }
            }
        }
    }
    entries.par_sort_unstable();

    let tries = (TRIES / entries.len().max(1)).clamp(TRIES_EACH.0, TRIES_EACH.1);
    let cells = entries
        .par_chunk_by(|a, b| a.0 == b.0)
        .flat_map_iter(|cell| {
            let firsts = &cell[..cell.partition_point(|entry| !entry.1)];
            let pairs = (1..cell.len().min(tries + 1))
                .flat_map(move |apart| firsts.iter().zip(&cell[apart..]));
            let contact = move |(one, other): (&(_, _, _, u32, u32), &(_, _, _, u32, u32))| {
                let [(s, i), (t, j)] =
                    [one, other].map(|entry| (entry.3 as usize, entry.4 as usize));
                let ([a, b], [c, d]) = (
                    [i, i + 1].map(|k| lines[s].points()[k]),
                    [j, j + 1].map(|k| lines[t].points()[k]),
                );
                if s == t && i.abs_diff(j) < 2
                    || !Rect::from_points(a, b)
                        .inflate(reach, reach)
                        .overlaps(Rect::from_points(c, d))
                {
                    return None;
                }
                let (u, v) =
                    crossing(a, b, c, d).or_else(|| (s != t).then(|| closest(a, b, c, d)))?;
                let (p, q) = (a.lerp(b, u), c.lerp(d, v));
                // A pair that shares several cells is reported by one of them.
                (p.distance(q) <= reach && cell_of(p.midpoint(q)) == cell[0].0).then_some(Contact {
                    places: [(s, i as f64 + u), (t, j as f64 + v)],
                    gap: p.distance(q),
                })
            };
            pairs.filter_map(contact).take(CONTACTS_A_CELL)
        });
    let (mut contacts, most): (Vec<Contact>, _) = (cells.collect(), CONTACTS + lines.len() / 2);
    if contacts.len() > most {
        let from_end = |(stroke, position): Place| {
            let p = lines[stroke].at(position);
            lines[stroke]
                .ends()
                .into_iter()
                .flatten()
                .map(move |end| end.distance_squared(p).to_bits())
        };
        contacts
            .par_sort_by_cached_key(|contact| contact.places.into_iter().flat_map(from_end).min());
        contacts.truncate(most);
    }
    contacts
}

/// The fractions at which two segments that do not cross are nearest.
fn closest(a: Point, b: Point, c: Point, d: Point) -> (f64, f64) {
    let ends = [
        (0.0, projection(a, c, d)),
        (1.0, projection(b, c, d)),
        (projection(c, a, b), 0.0),
        (projection(d, a, b), 1.0),
    ];
    let gap = |&(u, v): &(f64, f64)| a.lerp(b, u).distance_squared(c.lerp(d, v));
    ends.into_iter()
        .min_by(|one, other| gap(one).total_cmp(&gap(other)))
        .unwrap_or_default()
}
