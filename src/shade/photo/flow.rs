use super::{grain::{Grain, halve_angle}, picture::Photo, knob};
use crate::geom::{Number, Point, Vec2, direction};

#[derive(Clone, Copy)]
pub(crate) struct Flow { pub slant: f64, pub follow: f64 }

impl Photo {
    /// Flow.
    pub fn flow(&self, slant: impl Number) -> impl Fn(Point) -> Vec2 + Sync + '_ {
        self.flow_by(Flow { slant: slant.number(), follow: 1.0 })
    }

    pub(crate) fn flow_by(&self, flow: Flow) -> impl Fn(Point) -> Vec2 + Sync + '_ {
        let side = self.ink.size().mean_side();
        let sat = knob("SAT", 0.02);
        let raw = Grain::of(&self.ink.blurred(knob("GS", 1.0)), |s| s * s / (s * s + sat * sat));
        let near = raw.blurred(knob("NEAR", 3.0));
        let far = raw.blurred(knob("FAR", 0.035) * side);
        let wn = knob("WN", 1.0) * flow.follow;
        let wf = knob("WF", 1.0) * flow.follow;
        let pn = knob("PN", 2.0);
        let bias = direction(2.0 * flow.slant) * knob("BIAS", 0.05);
        move |point| {
            let place = self.place_of(point);
            let n = near.at(place);
            halve_angle(n * wn * libm::pow(n.length(), pn) + far.at(place) * wf + bias)
        }
    }
}
