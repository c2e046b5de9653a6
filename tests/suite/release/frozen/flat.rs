//! Frozen sketches in two dimensions. Each is drawn in the square from 5 to 55 mm.

use inkcap::{kurbo::Ellipse, prelude::*};

params! {
    /// Every kind of random draw.
    pub struct Chance {}
}

impl Sketch for Chance {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let field = Rect::new(5.0, 35.0, 28.0, 55.0);
        for point in canvas.rng("disc").poisson_disc(field, 2.5)? {
            canvas.draw(Polyline::dot(point));
        }

        let mut cloud = canvas.rng("cloud").fork(7);
        for _ in 0..40 {
            let x = cloud.gaussian(43, 3);
            let y = cloud.gaussian(45, 3);
            canvas.draw(Polyline::dot((x, y)));
        }

        let mut rng = canvas.rng("bars");
        let mut places: Vec<u32> = (8..52).step_by(2).collect();
        rng.shuffle(&mut places);
        let pens = [(Pen::BLACK, 3.0), (Pen::RED, 1.0), (Pen::BLUE, 1.0)];
        for x in places {
            let pen = rng.weighted(&pens).unwrap();
            let foot = 20.0 + rng.unit();
            let height = rng.range(2, 9) * rng.sign();
            let lean = rng.choice(&[-0.5, 0.0, 0.5]).unwrap();
            let tip = (f64::from(x) + lean, foot + height);
            canvas.draw_with(pen, Polyline::line((x, foot), tip));
            if rng.chance(0.6) {
                canvas.draw(Polyline::dot((x, rng.int(6, 9))));
            }
        }

        // A seed of the sketch's own, as a number and as text.
        for mut own in [Rng::new(42), Rng::new("oak")] {
            canvas.draw(Polyline::circle((own.range(8, 52), 32), 1));
        }
        Ok(())
    }
}

params! {
    /// Every kind of noise, each as a few graphs.
    pub struct Fields {}
}

impl Sketch for Fields {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let noise = canvas.rng("plain").noise();
        let rough = canvas.rng("rough").noise().gain(0.7).lacunarity(2.6);
        for row in 0..2 {
            let y = 0.37 + 0.21 * f64::from(row);
            canvas.draw(graph(10, |x| noise.at((x, y))));
            canvas.draw(graph(20, |x| noise.at_3d((x, y, -1.3))));
            canvas.draw(graph(30, |x| noise.fbm((x, y), 4)));
            canvas.draw(graph(40, |x| noise.fbm_3d((x, y, 2.6), 3)));
            canvas.draw(graph(50, |x| rough.fbm((x, y), 5)));
        }
        Ok(())
    }
}

fn graph(level: u32, height: impl Fn(f64) -> f64) -> Polyline {
    let point = |x: u32| (x, f64::from(level) + 4.5 * height(f64::from(x) / 9.0 - 3.0));
    (5..=55).map(point).collect()
}

params! {
    /// Shapes that are joined, cut, grown and thickened.
    pub struct Booleans {}
}

impl Sketch for Booleans {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let disc = Polyline::circle((0, 0), 4);
        let square = Polyline::rect(Rect::new(0.0, -2.0, 6.0, 4.0)).rotate(20);
        let both = disc.union(&square);
        let bent = Polyline::new([(0, 0), (4, 7), (9, 1)]);
        let shapes = [
            both.clone(),
            disc.intersection(&square),
            disc.difference(&square),
            disc.xor(&square),
            both.offset(1.2),
            both.offset(-1.2),
            disc.cut(&square),
            disc.cover(&square),
            bent.thicken(|t| lerp(0.5, 3, t)),
        ];
        for (i, shape) in shapes.iter().enumerate() {
            canvas.draw(shape.center_on((13 + 17 * (i % 3), 47 - 17 * (i / 3))));
        }
        Ok(())
    }
}

params! {
    /// Hatching, dots, and a stack of shapes that hide each other.
    pub struct Fills {}
}

impl Sketch for Fills {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let ring = Polyline::circle((17, 43), 11).difference(&Polyline::circle((19, 44), 4));
        canvas.draw(ring.hatch(30, 4.0 * canvas.pen_width())?);
        canvas.draw(ring.translate((26, 0)).dots(15, 2.2)?);

        let mut stack = Stack::new();
        for i in 0..4 {
            let card = Polyline::rect(Rect::new(8.0, 10.0, 23.0, 24.0))
                .rotate(12 * i)
                .translate((9 * i, 0));
            stack.push(&card).mark(&card.hatch(45 * i, 1.6)?);
        }
        stack.push_blank(&Polyline::circle((30, 17), 4));
        canvas.draw(stack.outlines());
        canvas.draw_with(&Pen::SEPIA, stack.marks());
        Ok(())
    }
}

params! {
    /// Curves, and the ways to measure and change a line.
    pub struct Curves {}
}

impl Sketch for Curves {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let knots = [(6, 45), (13, 54), (19, 43), (24, 52), (29, 46)];
        let wave = Polyline::catmull_rom(knots, 0.02);
        canvas.draw(&wave);
        canvas.draw(Polyline::b_spline(knots, 3, 0.02).translate((25, 0)));

        let low = wave.translate((0, -13));
        canvas.draw(low.resample(4)?);
        let dashed = low.resample(0.7)?.keep_points(|_, t| t * 6.0 % 1.0 < 0.6);
        canvas.draw(dashed.translate((25, 0)).merge(0.1));

        let part = wave.trim(0.9, 0.2).simplify(0.1).translate((0, -26));
        for i in 0..=8 {
            let t = f64::from(i) / 8.0;
            let foot = part.point_at(t);
            canvas.draw(Polyline::line(foot, foot + 1.5 * part.normal_at(t)));
        }
        canvas.draw(part);

        let heart = Lines::from_path_data("M0 0C-8 6-3 11 0 7Q6 12 5 5A6 6 0 0 0 0 0Z", 0.02)?;
        canvas.draw(heart.fit(Rect::new(30.0, 17.0, 41.0, 28.0)));
        let ellipse = Lines::from_shape(&Ellipse::new((48.0, 22.0), (5.0, 2.0), 0.0), 0.02);
        canvas.draw(ellipse.rotate_about(40, (48, 22)).scale(1.1));

        let ramp = Polyline::line((6, 6), (16, 6)).resample(1)?;
        let own = Easing::bezier(0.2, (0.1, 1.2), (0.7, -0.3), 1);
        for (i, easing) in [Easing::IN, Easing::OUT, Easing::IN_OUT, own]
            .iter()
            .enumerate()
        {
            let eased = ramp.map_points(|point, t| (point.x, point.y + 8.0 * easing.at(t)));
            canvas.draw(eased.translate((9 * i, 0)));
        }
        let step = ramp.map_points(|point, t| (point.x, 6.0 + 8.0 * smoothstep(0.2, 0.8, t)));
        canvas.draw(step.scale_about((-1, 1), (30, 0)));
        Ok(())
    }
}

params! {
    /// Every move of the turtle.
    pub struct Trail {}
}

impl Sketch for Trail {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let mut turtle = Turtle::at((3, 4));
        for petal in 0..7 {
            turtle.push().set_heading(360.0 * f64::from(petal) / 7.0);
            turtle.forward(6).arc(130, 3).left(40).arc(-70, 5).back(2);
            turtle.up().forward(4).dot().down();
            turtle.pen(&Pen::GREEN).right(90).circle(-1.2);
            turtle.pop();
        }
        turtle.pen(&Pen::RED.with_width(0.5));
        turtle.jump((-14, -14)).go_to((20, -14)).step((0, 5));
        turtle.face((3, 4)).forward(4).circle(1);
        let onward = turtle.position() + 3.0 * direction(turtle.heading() + heading((1, 1)));
        turtle.go_to(onward);
        canvas.draw(turtle.fit(canvas.area()));
        Ok(())
    }
}

params! {
    /// Every face and alignment.
    pub struct Lettering {}
}

impl Sketch for Lettering {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        canvas.draw(Text::new("Ink 0.1?").at((5, 49)));
        let italic = Text::new("Trésor & co,\nfjord").italic().size(3.5);
        canvas.draw(italic.centered().at((30, 40)));
        let engraved = Text::new("Quercus").font(Font::Engraved).size(4);
        canvas.draw(engraved.align(Align::Right).at((55, 26)));
        canvas.draw(Text::new("Wavy (Åß)").shrink_to(20).angle(25).at((7, 16)));
        canvas.caption("Fig. 7");
        Ok(())
    }
}
