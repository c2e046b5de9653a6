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
        let sat = knob("SAT", 0.06);
        let near = Grain::of(&self.ink.blurred(knob("GS", 0.5)), |s| s * s / (s * s + sat * sat)).blurred(knob("NEAR", 2.0));
        let sat = knob("SATF", 0.02);
        let far = Grain::of(&self.ink.blurred(knob("GSF", 1.0)), |s| s * s / (s * s + sat * sat)).blurred(knob("FAR", 0.04) * side);
        let wn = knob("WN", 10.0) * flow.follow;
        let wf = knob("WF", 1.0) * flow.follow;
        let wl = knob("WL", 0.0) * flow.follow;
        let pn = knob("PN", 2.0);
        let pf = knob("PF", 0.0);
        let unit = direction(2.0 * flow.slant);
        let bias = unit * knob("BIAS", 0.08);
        move |point| {
            let place = self.place_of(point);
            let n = near.at(place);
            let f = far.at(place);
            let lean = unit.turn_90() * f.dot(unit.turn_90());
            halve_angle(n * wn * libm::pow(n.length(), pn) + f * wf * libm::pow(f.length(), pf) + lean * wl + bias)
        }
    }
}
