//! What `inkcap plot` and `inkcap machine` share: the Blot's flags, its port, and a drawing for its
//! bed.

use clap::{Arg, ArgMatches};

use crate::{
    Result,
    cli::{console, flags},
    drawing::Page,
    format::{Import, Imported, read_svg},
    machine::{
        Machine,
        blot::{Port, find_blot, list_ports},
    },
    tool::input,
};

crate::params! {
    struct Settings {
        /// The servo's pulse for the raised pen, in microseconds. A Blot uses 1000 to 2000.
        /// With auto, the profile's: 1000.
        servo_up: Option<u32> = None, 500..=2500;
        /// The pulse for the lowered pen. With auto, the profile's: 1700.
        servo_down: Option<u32> = None, 500..=2500;
        /// Seconds to wait for the pen to rise. With auto, the profile's: 0.2.
        up_delay: Option<f64> = None, 0..=10;
        /// Seconds to wait for the pen to fall. With auto, the profile's: 0.1.
        down_delay: Option<f64> = None, 0..=10;
    }
}

pub(super) fn flags() -> Vec<Arg> {
    let help = "The serial port [default: the one with the Blot's USB id]";
    let mut all = vec![flags::option("port", "PATH", help).help_heading("Machine")];
    all.extend(flags::parameters::<Settings>("Machine"));
    all
}

/// The profile, with the flags' settings in it. The user is told of any that will not work.
pub(super) fn machine(matches: &ArgMatches) -> Result<Machine> {
    let mut machine = input::machine(matches)?;
    let settings = flags::read::<Settings>(matches)?;

    let mut servo = machine.servo()?.clone();
    servo.servo_up = settings.servo_up.unwrap_or(servo.servo_up);
    servo.servo_down = settings.servo_down.unwrap_or(servo.servo_down);
    machine.profile.blot = Some(servo);

    let delays = &mut machine.profile.pen;
    delays.up_delay = settings.up_delay.unwrap_or(delays.up_delay);
    delays.down_delay = settings.down_delay.unwrap_or(delays.down_delay);

    console::warn(&machine.warnings());
    Ok(machine)
}

pub(super) fn open(matches: &ArgMatches) -> Result<Port> {
    match flags::given(matches, "port") {
        Some(path) => Port::open(path),
        None => Port::open(&find_blot(list_ports())?),
    }
}

/// The drawing. Here `--fit` means the bed, unless a page is named.
pub(super) fn read(matches: &ArgMatches, machine: &Machine) -> Result<Imported> {
    let mut import = flags::read::<Import>(matches)?;
    if import.fit && import.page.is_none() {
        let [width, height] = machine.profile.bed;
        import.page = Some(Page::new(width, height)?);
    }
    let imported = read_svg(input::path(matches, "input"), &import)?;
    console::warn(&imported.warnings);
    Ok(imported)
}
