//! A user's sketch, drawn from code.

use inkcap::{
    Error,
    params::Params,
    prelude::*,
    sketch::{Rendered, Setup, render},
};

choice! {
    enum Subject { TwoPens, NotFinite, OffPage, Foreign, Nothing, Failure }
}

params! {
    struct Inner {
        /// A length.
        gap: Length = Length::mm(1.0), 0..=10;
        offset: i32 = 0, -5..=5;
    }
}

params! {
    struct TestCard {
        subject: Subject = Subject::TwoPens;
        count: Option<u32> = None, 1..=9;
        flip: bool = false;
        inner: Inner = Inner::default();
    }
}

impl Sketch for TestCard {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        canvas.set_trait("subject", self.subject);
        match self.subject {
            Subject::TwoPens => {
                canvas.draw(Turtle::at((9, 9)).forward(9).pen(&Pen::RED).forward(9))
            }
            Subject::NotFinite => canvas.draw(Turtle::new().forward(f64::NAN).arc(90, 3)),
            Subject::OffPage => canvas.draw(Polyline::line((-50, 10), (1e9, 10))),
            Subject::Foreign => canvas.draw(Text::new("森").at((9, 9))),
            Subject::Nothing => {}
            Subject::Failure => return Err(Error::custom("no ink left")),
        }
        Ok(())
    }
}

fn card(subject: Subject) -> inkcap::Result<Rendered> {
    render(
        &TestCard {
            subject,
            ..TestCard::default()
        },
        1,
        &Setup::default(),
    )
}

#[test]
fn a_turtles_pens_become_layers_and_the_recipe_names_the_sketch() {
    let Rendered {
        drawing, warnings, ..
    } = card(Subject::TwoPens).unwrap();
    assert_eq!(
        drawing
            .layers()
            .iter()
            .map(|layer| layer.pen().name())
            .collect::<Vec<_>>(),
        ["black", "red"]
    );
    let recipe = drawing.recipe().unwrap();
    assert_eq!((recipe.sketch(), recipe.seed()), ("test-card", "1"));
    assert_eq!(
        recipe.traits().collect::<Vec<_>>(),
        [("subject", "two-pens")]
    );
    assert!(warnings.is_empty());
}

#[test]
fn faults_are_errors_and_doubts_are_warnings() {
    assert!(matches!(
        card(Subject::NotFinite),
        Err(Error::NonFinite { .. })
    ));
    assert_eq!(
        card(Subject::Failure).unwrap_err().to_string(),
        "no ink left"
    );
    assert!(card(Subject::Foreign).unwrap().warnings[0].contains("U+68EE"));
    assert_eq!(
        card(Subject::Nothing).unwrap().warnings,
        ["the page is empty"]
    );

    let cut = card(Subject::OffPage).unwrap();
    assert!(cut.warnings[0].contains("beyond the page"));
    crate::oracle::assert_near(cut.drawing.layers()[0].lines().length(), 125.0, 1e-4);
}

#[test]
fn parameters_are_set_from_text_and_held_to_their_ranges() {
    let mut card = TestCard::default();
    for (name, text) in [
        ("subject", "Off_Page"),
        ("count", "3"),
        ("flip", "yes"),
        ("gap", "0,5cm"),
        ("offset", "-5"),
    ] {
        card.set(name, text).unwrap();
    }
    let inner = Inner {
        gap: Length::mm(5.0),
        offset: -5,
    };
    let expected = TestCard {
        subject: Subject::OffPage,
        count: Some(3),
        flip: true,
        inner,
    };
    assert_eq!(card, expected);

    let refused = [
        ("count", "10", "count: must be from 1 to 9, not 10"),
        ("count", "-1", "count: -1 is negative"),
        ("count", "1.5", "count: \"1.5\" is not a whole number"),
        ("gap", "2cm", "gap: must be from 0 to 10 mm, not 20 mm"),
        ("flip", "maybe", "flip: \"maybe\" is neither on nor off"),
        ("size", "1", "size: there is no such parameter"),
    ];
    for (name, text, message) in refused {
        assert_eq!(card.set(name, text).unwrap_err().to_string(), message);
        assert_eq!(card, expected);
    }
    card.set("count", "auto").unwrap();
    assert_eq!(card.count, None);
    card.inner.offset = 6;
    assert!(render(&card, 1, &Setup::default()).is_err());
}

#[test]
fn a_parameter_cannot_have_a_name_that_the_first_release_took() {
    params! {
        struct Greedy { margin: f64 = 1.0; }
    }
    impl Sketch for Greedy {
        fn draw(&self, _: &mut Canvas) -> inkcap::Result {
            Ok(())
        }
    }
    let failure =
        std::panic::catch_unwind(|| inkcap::snapshot::assert_sketch::<Greedy>("unused.svg", &[]));
    assert!(
        failure
            .unwrap_err()
            .downcast_ref::<String>()
            .unwrap()
            .contains("rename the parameter `margin`")
    );
}

#[test]
fn defaults_may_be_plain_literals_and_attributes_are_kept() {
    params! {
        /// Documented.
        #[derive(PartialOrd, serde::Serialize)]
        struct Plain {
            /// Also documented.
            #[serde(rename = "turn")]
            angle: f64 = -25, -90..=90;
            rule: String = "F+F";
            other: String = "F-F".into();
            depth: usize = 3;
        }
    }
    params! {
        struct Gaps { whole: Length = 2; part: Length = 0.5; }
    }
    let json = serde_json::to_string(&Plain::default()).unwrap();
    assert_eq!(
        json,
        r#"{"turn":-25.0,"rule":"F+F","other":"F-F","depth":3}"#
    );
    assert_eq!(
        Gaps::default(),
        Gaps {
            whole: Length::mm(2.0),
            part: Length::mm(0.5)
        }
    );
}

#[test]
fn a_scene_on_a_canvas_is_shaded_for_its_paper_unless_it_says_otherwise() {
    params! {
        struct Ball { negative: Option<bool> = None; }
    }
    impl Sketch for Ball {
        fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
            let mut scene = Scene::new();
            scene.add(
                Mesh::sphere(2).translate((1, 0, 0.5)),
                Style::blank().stipple(4),
            );
            if let Some(negative) = self.negative {
                scene.negative(negative);
            }
            canvas
                .draw_scene(&scene, &Camera::orbit(0, 20), canvas.area())
                .map(drop)
        }
    }
    // The light comes from the left.
    let is_ink_on_the_left = |paper: &str, negative| {
        let mut setup = Setup::default();
        setup.set("paper", paper).unwrap();
        let drawing = render(&Ball { negative }, 1, &setup).unwrap().drawing;
        drawing
            .strokes()
            .map(|dot| dot.points()[0].x - 62.5)
            .sum::<f64>()
            < 0.0
    };
    assert!(!is_ink_on_the_left("light", None) && is_ink_on_the_left("dark", None));
    assert!(is_ink_on_the_left("light", Some(true)) && !is_ink_on_the_left("dark", Some(false)));
}
