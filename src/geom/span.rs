//! Cutting a line into the pieces within some of its stretches, or the pieces between them.

use super::Polyline;

/// A point this near an edge, in millimetres, is on it: far above rounding, far below any pen.
pub(super) const ON_EDGE: f64 = 1e-7;
/// A piece no longer than this, in millimetres, only touches an edge and is not drawn.
const SLIVER: f64 = 2.0 * ON_EDGE;

/// A stretch of a polyline, between two positions. Position `i + t` is fraction `t` of segment `i`.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub from: f64,
    pub to: f64,
}

impl Span {
    /// How many segments it covers, counting parts of them.
    pub fn extent(self) -> f64 {
        self.to - self.from
    }
}

/// The pieces of `line` within `spans`, which may overlap and be in any order.
pub(super) fn pieces_within(line: &Polyline, spans: Vec<Span>) -> Vec<Polyline> {
    pieces(line, &united(spans))
}

/// The pieces of `line` that [`pieces_within`] leaves out.
pub(super) fn pieces_outside(line: &Polyline, spans: Vec<Span>) -> Vec<Polyline> {
    if spans.is_empty() {
        return vec![line.clone()];
    }
    let mut gaps = Vec::new();
    let mut from = 0.0;
    for span in united(spans) {
        let to = span.from;
        gaps.push(Span { from, to });
        from = span.to;
    }
    let to = (line.points().len() - 1) as f64;
    gaps.push(Span { from, to });
    pieces(line, &gaps)
}

/// `spans` in order along the line, with those that overlap or meet made into one.
fn united(mut spans: Vec<Span>) -> Vec<Span> {
    spans.sort_by(|a, b| a.from.total_cmp(&b.from));
    let mut united: Vec<Span> = Vec::new();
    for span in spans {
        match united.last_mut() {
            Some(last) if span.from <= last.to => last.to = span.to.max(last.to),
            _ => united.push(span),
        }
    }
    united
}

/// The part of `line` along each of `spans`, which are in order and apart.
fn pieces(line: &Polyline, spans: &[Span]) -> Vec<Polyline> {
    let mut pieces = Vec::new();
    for span in spans.iter().filter(|span| span.to > span.from) {
        let piece = line.between(span.from, span.to);
        // Slivers are dropped, but a line that is a dot has nothing longer to offer.
        if piece.length() > SLIVER || line.length() <= SLIVER {
            pieces.push(piece);
        }
    }
    rejoin_loop(line, &mut pieces);
    pieces
}

/// Joins the last piece to the first if they meet at the start of `line`: a loop that is cut
/// elsewhere need not lift the pen where it happened to start.
fn rejoin_loop(line: &Polyline, pieces: &mut Vec<Polyline>) {
    let [first, .., last] = &pieces[..] else {
        return;
    };
    let start = line.points().first();
    if first.points().first() == start && last.points().last() == start {
        let joined = [last.points(), &first.points()[1..]].concat();
        pieces[0] = joined.into();
        pieces.pop();
    }
}
