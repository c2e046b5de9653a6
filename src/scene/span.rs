//! Stretches of a segment.

/// The stretch between two fractions of a segment.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Span {
    pub from: f64,
    pub to: f64,
}

impl Span {
    pub const WHOLE: Self = Self { from: 0.0, to: 1.0 };

    /// The part where a quantity is not negative, if it goes linearly from `at_start` to `at_end`
    /// along the whole segment.
    #[inline]
    pub fn narrow(mut self, at_start: f64, at_end: f64) -> Option<Self> {
        match (at_start >= 0.0, at_end >= 0.0) {
            (true, true) => return Some(self),
            (false, false) => return None,
            (true, false) => self.to = self.to.min(zero_crossing(at_start, at_end)),
            (false, true) => self.from = self.from.max(zero_crossing(at_start, at_end)),
        }
        (self.from < self.to).then_some(self)
    }
}

/// The fraction of a segment at which a linear quantity is zero.
#[inline]
pub(super) fn zero_crossing(at_start: f64, at_end: f64) -> f64 {
    at_start / (at_start - at_end)
}

/// Sorts `spans`, and joins those that overlap or come within `gap` of each other.
pub(super) fn merge(spans: &mut Vec<Span>, gap: f64) {
    spans.sort_unstable_by(|a, b| a.from.total_cmp(&b.from));
    spans.dedup_by(|later, earlier| {
        let joins = later.from <= earlier.to + gap;
        if joins {
            earlier.to = earlier.to.max(later.to);
        }
        joins
    });
}

/// The stretches that are in both lists. They are in order if the lists are.
pub(super) fn intersection(these: &[Span], those: &[Span]) -> Vec<Span> {
    let mut shared = Vec::new();
    for this in these {
        for that in those {
            let from = this.from.max(that.from);
            let to = this.to.min(that.to);
            if to > from {
                shared.push(Span { from, to });
            }
        }
    }
    shared
}
