//! The `roots` program, as a user runs it.

use std::{
    fs,
    path::PathBuf,
    process::{Command, Output},
};

use serde_json::Value;

/// An empty folder, and a program to run in it.
pub struct Run(tempfile::TempDir, &'static str);

impl Run {
    pub fn new() -> Self {
        Self::of(env!("CARGO_BIN_EXE_roots"))
    }

    pub fn tool() -> Self {
        Self::of(env!("CARGO_BIN_EXE_inkcap"))
    }

    pub fn of(program: &'static str) -> Self {
        Self(tempfile::tempdir().unwrap(), program)
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(self.1);
        command.current_dir(self.0.path()).args(args);
        command
    }

    /// Each flag that the help gives a range for after `heading`, with the two ends.
    pub fn ranges(&self, heading: &str) -> Vec<(String, [String; 2])> {
        let help = self
            .ok(&["--help"])
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        let range = |entry: &str| {
            let (low, high) = entry
                .split_once('[')?
                .1
                .split_once(';')?
                .0
                .split_once(" to ")?;
            Some((entry.split_once(' ')?.0.into(), [low.into(), high.into()]))
        };
        help.split_once(heading)
            .unwrap()
            .1
            .split(" --")
            .filter_map(range)
            .collect()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn files(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<_> = entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    pub fn output(&self, args: &[&str]) -> Output {
        self.command(args).output().unwrap()
    }

    /// What a run that must succeed prints.
    #[track_caller]
    pub fn ok(&self, args: &[&str]) -> String {
        let output = self.output(args);
        assert!(
            output.status.success(),
            "{args:?}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    /// Asserts that a run fails with this code and message, and writes nothing.
    #[track_caller]
    pub fn fails(&self, args: &[&str], code: i32, message: &str) {
        let before = self.files(".");
        let output = self.output(args);
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(code) && said.contains(message),
            "{args:?}: {} {said}",
            output.status
        );
        assert!(
            output.stdout.is_empty() && self.files(".") == before,
            "{args:?} left something"
        );
    }
}

#[test]
fn with_no_flags_it_writes_an_svg_and_a_png_and_says_where() {
    let run = Run::new();
    let said = run.ok(&[]);
    let seed = said
        .split(", ")
        .nth(1)
        .unwrap()
        .strip_prefix("seed ")
        .unwrap();
    assert_eq!(
        run.files("plots"),
        [format!("roots-{seed}.png"), format!("roots-{seed}.svg")]
    );
    assert!(
        said.contains("on the Blot") && said.contains(&format!("roots-{seed}.png")),
        "{said}"
    );
}

#[test]
fn the_bytes_do_not_depend_on_the_number_of_threads() {
    let svg = |threads| {
        Run::new()
            .command(&["--seed", "3", "-o", "-"])
            .env("RAYON_NUM_THREADS", threads)
            .output()
            .unwrap()
            .stdout
    };
    assert!(svg("1").starts_with(b"<?xml") && svg("1") == svg("5"));
}

#[test]
fn the_json_summary_describes_the_file() {
    let run = Run::new();
    let args = [
        "--seed=2",
        "--preset=classic",
        "--page=a6",
        "--landscape",
        "--margin",
        "1 cm",
        "--json",
        "-o",
    ];
    let summary: Value = serde_json::from_str(&run.ok(&[&args[..], &["a.svg"]].concat())).unwrap();
    assert_eq!(summary["paths"][0], "a.svg");
    assert_eq!(summary["page_mm"], serde_json::json!([148.0, 105.0]));
    assert_eq!(summary["traits"]["habit"], "plain");
    assert_eq!(
        summary["strokes"],
        run.read("a.svg").matches("<polyline").count()
    );

    let raw: Value =
        serde_json::from_str(&run.ok(&[&args[..], &["b.svg", "--raw"]].concat())).unwrap();
    assert!(raw["plot_seconds"].as_f64() > summary["plot_seconds"].as_f64());
}

#[test]
fn a_seed_cannot_leave_the_plots_folder() {
    let run = Run::new();
    run.ok(&["--preset=classic", "--seed", "../../My Seed: <1>"]);
    assert_eq!(run.files("."), ["plots"]);
    assert!(
        run.files("plots")
            .iter()
            .all(|name| name.starts_with("roots-my-seed-1-"))
    );
}

#[test]
fn a_batch_includes_both_ends_and_matches_single_runs() {
    let run = Run::new();
    run.ok(&[
        "--preset=classic",
        "--seeds=9..11",
        "-o",
        "b.svg",
        "-o",
        "{seed}x.svg",
    ]);
    assert_eq!(
        run.files("."),
        [
            "10x.svg", "11x.svg", "9x.svg", "b-10.svg", "b-11.svg", "b-9.svg"
        ]
    );
    assert_eq!(
        run.read("b-10.svg"),
        run.ok(&["--preset=classic", "--seed=10", "-o", "-"])
    );
}

#[test]
fn a_sheet_holds_every_picture_and_labels() {
    let run = Run::new();
    let said = run.ok(&[
        "--preset=classic",
        "--seeds=1..5",
        "--sheet=s.svg",
        "--json",
    ]);
    let summary: Value = serde_json::from_str(&said).unwrap();
    let strokes: u64 = summary["plots"]
        .as_array()
        .unwrap()
        .iter()
        .map(|p| p["strokes"].as_u64().unwrap())
        .sum();
    assert_eq!(run.files("."), ["s.svg"]);
    let sheet = run.read("s.svg");
    let (pictures, labels) = sheet.split_once("2 labels").unwrap();
    assert_eq!(pictures.matches("<polyline").count() as u64, strokes);
    assert!(labels.matches("<polyline").count() >= 10);
}

#[test]
fn a_wrong_call_names_its_flag_and_writes_nothing() {
    let cases = [
        ("--page a9", "--page: \"a9\" is not a page"),
        ("--page 10x10furlong", "--page: \"furlong\" is not a unit"),
        ("--margin 70mm", "--margin: 70 mm leaves no room"),
        ("--margin -1", "--margin: -1 mm cannot be used"),
        ("--margin 61.9", "a smaller margin"),
        ("--pen-width 0", "--pen-width: must be from 0.01 to 20 mm"),
        ("--pen-width 3ft", "--pen-width: \"ft\" is not a unit"),
        ("--spread NaN", "--spread: \"NaN\" is not a finite number"),
        ("--spread -inf", "--spread: \"-inf\" is not a finite number"),
        ("--spread -3", "--spread: must be from 0 to 400, not -3"),
        ("--steps 1e30", "--steps: 1e30 is too large"),
        (
            "--min-children 9",
            "--min-children: 9 is more than max-children",
        ),
        ("--habit oak", "--habit: \"oak\" is not one of taproot"),
        ("--preset fancy", "classic"),
        (
            "--preset classic --fork-step 0.001 --shrink 1 --max-children 20",
            "more than 3000 branches",
        ),
        (
            "--page a0 --pen-width 0.05",
            "use a smaller page or a wider pen",
        ),
        ("--dpi 0", "--dpi: must be from 1"),
        ("--dpi 9000", "--dpi: 9000 gives"),
        ("--seed=", "--seed: is empty"),
        ("--seeds 5..1", "--seeds: 5..1 runs backwards"),
        ("--seeds a..b", "--seeds: \"a..b\" is not a range"),
        ("--seeds 0..18446744073709551615", "more than 100000 seeds"),
        ("--seeds 1..2 -o -", "--output: a batch cannot"),
        (
            "--seeds 1..2 --sheet s.gif",
            "--sheet: the name s.gif must end in",
        ),
        ("--sheet s.png", "--seeds"),
        (
            "--seeds 1..2 --sheet c-1.png -o c.png",
            "--sheet: has the name of the file for seed 1",
        ),
        ("--palette plaid", "--palette: \"plaid\" is not one of"),
        (
            "-o a.svg -o a.pdf",
            "--output: the name a.pdf must end in .svg, .png",
        ),
    ];
    let run = Run::new();
    for (args, message) in cases {
        run.fails(&args.split(' ').collect::<Vec<_>>(), 2, message);
    }
}

#[test]
fn one_unwritable_output_stops_them_all() {
    let run = Run::new();
    fs::create_dir(run.path("folder.png")).unwrap();
    fs::write(run.path("plots"), "").unwrap();
    run.fails(
        &["-o", "a.svg", "-o", "nowhere/a.png"],
        1,
        "cannot write nowhere/a.png: there is no folder",
    );
    run.fails(
        &["-o", "a.svg", "-o", "folder.png"],
        1,
        "cannot write folder.png: it is a folder",
    );
    run.fails(
        &["-o", "a.svg", "-o", &format!("{}.png", "x".repeat(300))],
        1,
        "too long",
    );
    run.fails(&["--preset=classic"], 1, "cannot make the folder plots");
}

#[test]
fn a_variation_does_not_replace_the_plot_that_it_came_from() {
    let run = Run::new();
    run.ok(&["--preset=classic", "--seed=1"]);
    let first = run.read("plots/roots-1.svg");
    for name in ["roots-1.2.svg", "roots-1.3.svg"] {
        assert!(
            run.ok(&["--from", "plots/roots-1.svg", "--rings=0"])
                .contains(name)
        );
    }
    assert_eq!(run.read("plots/roots-1.svg"), first);
}

/// A limit on the size of files stands in for the end of the disk.
#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_old_file_and_no_half_of_a_new_one() {
    let run = Run::of("sh");
    let cramped = [
        "-c",
        r#"trap '' XFSZ; ulimit -f 1; exec "$0" "$@""#,
        env!("CARGO_BIN_EXE_roots"),
    ];
    fs::write(run.path("old.svg"), "old").unwrap();
    for args in [
        &["-o", "old.svg", "-o", "new.png"][..],
        &["--seeds=1..2", "-o", "new.gcode"],
        &["--sweep=soil=0..1", "--frames=2", "-o", "new.gif"],
    ] {
        run.fails(
            &[&cramped[..], &["--page=40x40"], args].concat(),
            1,
            "error: cannot write",
        );
    }
    assert_eq!(run.read("old.svg"), "old");
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert!(
        Run::new()
            .command(&["--preset=classic", "-o", "-"])
            .stdout(writer)
            .output()
            .unwrap()
            .status
            .success()
    );
}
