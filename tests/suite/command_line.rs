//! The `roots` program, as a user runs it.

use std::{
    fs,
    path::PathBuf,
    process::{Command, Output},
};

use serde_json::Value;

/// An empty folder, and a program to run in it.
pub struct Run {
    folder: tempfile::TempDir,
    program: &'static str,
}

impl Run {
    pub fn new() -> Self {
        Self::of(env!("CARGO_BIN_EXE_roots"))
    }

    pub fn tool() -> Self {
        Self::of(env!("CARGO_BIN_EXE_inkcap"))
    }

    pub fn of(program: &'static str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { folder, program }
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(self.program);
        command.current_dir(self.folder.path()).args(args);
        command
    }

    /// Each flag that the help gives a range for after `heading`, with the two ends.
    pub fn ranges(&self, heading: &str) -> Vec<(String, [String; 2])> {
        let help = self.ok(&["--help"]);
        let one_line = Vec::from_iter(help.split_whitespace()).join(" ");
        let (_, entries) = one_line.split_once(heading).unwrap();
        entries.split(" --").filter_map(range_in_help).collect()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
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

    /// What a run that must succeed says on standard error. Spaces part the arguments in `line`.
    #[track_caller]
    fn warnings(&self, line: &str) -> String {
        let output = self.output(&Vec::from_iter(line.split(' ')));
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success(), "{line}: {said}");
        said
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

/// The flag and the two ends in an entry such as `soil <NUMBER> Stones [0 to 2; default: 1]`.
fn range_in_help(entry: &str) -> Option<(String, [String; 2])> {
    let (flag, _) = entry.split_once(' ')?;
    let (_, notes) = entry.split_once('[')?;
    let (range, _) = notes.split_once(';')?;
    let (low, high) = range.split_once(" to ")?;
    Some((flag.into(), [low.into(), high.into()]))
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

/// What a small drawing with these flags says on standard error.
fn warnings_of_sketch(flags: &str) -> String {
    let small = "--preset=classic --page=60x60 --raw -o a.svg";
    Run::new().warnings(&format!("{small} {flags}"))
}

/// What the tool says on standard error, with a file `a.svg` to read.
fn warnings_of_tool(line: &str) -> String {
    let run = Run::tool();
    let svg = crate::import::page(r#"<path d="M9 9H50"/>"#);
    fs::write(run.path("a.svg"), svg).unwrap();
    run.warnings(line)
}

#[test]
fn a_repeated_flag_warns_of_what_it_loses() {
    let cases = [
        (
            "--frames=2 --sweep girth=1..2 --sweep soil=0..1",
            r#"--sweep: only the last one counts, so "soil=0..1" replaces "girth=1..2""#,
        ),
        ("--seed=1 --seed=2 --seed=3", r#""3" replaces "1" and "2""#),
        ("--seeds=5..6 --seeds=1..1", "--seeds: only the last"),
        ("--caption=a --caption=b", "--caption: only the last"),
        (
            "--seeds=1..1 --sheet=s.svg --sheet=t.svg",
            "--sheet: only the last",
        ),
    ];
    for (flags, warning) in cases {
        let said = warnings_of_sketch(flags);
        assert!(said.contains(warning), "{flags}: {said}");
    }
    let said = warnings_of_tool("stats a.svg --machine=axidraw --machine=blot");
    assert!(said.contains("--machine: only the last"), "{said}");
    if cfg!(feature = "serial") {
        let said = warnings_of_tool("plot a.svg --dry-run --layer 2 --layer 1");
        assert!(said.contains("--layer: only the last"), "{said}");
    }
}

#[test]
fn a_later_setting_corrects_an_earlier_one_quietly() {
    let flags = "--seed=1 --seed=1 --margin=1 --margin=2 --girth=1 --girth=2 \
                 --landscape --landscape=off --habit=tuber --habit=plain --json --json -o b.svg";
    assert_eq!(warnings_of_sketch(flags), "");
}

#[test]
fn a_decimal_comma_that_could_be_a_pair_says_how_it_was_read() {
    let said = warnings_of_sketch("--seed=1 --margin 10,20 --spread=90,45 --dpi=30,60");
    for warning in [
        r#"--margin: "10,20" is read as the one length 10.2 mm, not as a pair"#,
        r#"--spread: "90,45" is read as the one number 90.45"#,
        "--dpi: ",
    ] {
        assert!(said.contains(warning), "{said}");
    }
    for (value, reading) in [("1,15cm", "11.5 mm"), ("0,10", "0.1 mm")] {
        let said = warnings_of_tool(&format!("stats a.svg --margin={value}"));
        assert!(said.contains(reading), "{said}");
    }
    let said = warnings_of_tool("stats a.svg --hatch-angle -30,60");
    assert!(said.contains("the one number -30.6"), "{said}");

    for decimal in ["0,5", "10,5", "0,25mm", "10,05", "10.20"] {
        let said = warnings_of_tool(&format!("stats a.svg --margin={decimal}"));
        assert_eq!(said, "", "{decimal}");
    }
    assert_eq!(warnings_of_sketch("--seed=10,20 --caption=10,20"), "");
}

#[test]
fn a_mistyped_flag_suggests_the_nearest() {
    let cases = [
        (Run::new(), "--sead 3", "--seed"),
        (Run::new(), "--sede=3", "--seed"),
        (Run::new(), "--spred 3", "--spread"),
        (Run::new(), "--pen_width 3", "--pen-width"),
        (Run::new(), "--landsc", "--landscape"),
        (Run::tool(), "convert a.svg --fot", "--fit"),
        (Run::tool(), "optimise a.svg --retarce", "--retrace"),
    ];
    for (run, line, nearest) in cases {
        let args: Vec<&str> = line.split(' ').collect();
        run.fails(&args, 2, &format!("a similar argument exists: '{nearest}'"));
    }
    let said = Run::new().output(&["--sead", "3"]).stderr;
    assert!(!String::from_utf8(said).unwrap().contains("--spread"));
}

/// Checks `-h` of the subcommand that `path` names, and of each one beneath it.
fn assert_short_help_is_one_screen(run: &Run, path: &[&str]) {
    let short = run.ok(&[path, &["-h"]].concat());
    let widest = short.lines().map(|line| line.chars().count()).max();
    assert!(short.lines().count() <= 24 && widest <= Some(80), "{short}");
    assert!(
        short.contains("Usage: ") && short.contains("--help"),
        "{short}"
    );

    let whole = run.ok(&[path, &["--help"]].concat());
    let (_, commands) = whole.split_once("Commands:\n").unwrap_or_default();
    for line in commands.lines().take_while(|line| !line.is_empty()) {
        let name = line[2..].split(' ').next().unwrap();
        if !["", "help"].contains(&name) {
            assert!(short.contains(&format!("\n  {name} ")), "{short}");
            assert_short_help_is_one_screen(run, &[path, &[name]].concat());
        }
    }
}

#[test]
fn the_short_help_is_one_screen_and_the_long_help_is_whole() {
    for program in [
        env!("CARGO_BIN_EXE_roots"),
        env!("CARGO_BIN_EXE_terrain"),
        env!("CARGO_BIN_EXE_mushrooms"),
        env!("CARGO_BIN_EXE_vine"),
        env!("CARGO_BIN_EXE_forest"),
        env!("CARGO_BIN_EXE_inkcap"),
    ] {
        assert_short_help_is_one_screen(&Run::of(program), &[]);
    }
    let short = Run::new().ok(&["--seed=1", "-h"]);
    for flag in ["--seed", "--output", "--page", "--habit"] {
        assert!(short.contains(flag), "{short}");
    }
    assert!(
        Run::new()
            .ok(&["--help"])
            .contains("--simplify-tolerance <LENGTH>")
    );
}
