//! What `inkcap plot` and `inkcap machine` share: the Blot's flags, its port, and a drawing for its bed.

use clap::{Arg, ArgMatches};

use super::input;
use crate::{
    Result,
    drawing::Page,
    format::{Import, Imported, read_svg},
    machine::{
        Machine,
        blot::{Port, find_blot, list_ports},
    },
    sketch::{console, flags},
};

crate::params! {
    struct Settings {
        /// The servo's pulse for the raised pen, in microseconds. With auto, the profile's: 1000.
        servo_up: Option<u32> = None, 500..=2500;
        /// The pulse for the lowered pen. With auto, the profile's: 1700.
        servo_down: Option<u32> = None, 500..=2500;
        /// Seconds to wait for the pen to rise. With auto, the profile's: 0.2.
        up_delay: Option<f64> = None, 0..=10;
        /// Seconds to wait for the pen to fall. With auto, the profile's: 0.1.
        down_delay: Option<f64> = None, 0..=10;
    }
}

pub(super) fn flags() -> impl Iterator<Item = Arg> {
    let port = flags::option(
        "port",
        "PATH",
        "The serial port [default: the one with the Blot's USB id]",
    );
    [port.help_heading("Machine")]
        .into_iter()
        .chain(flags::parameters::<Settings>("Machine"))
}

/// The profile, with the flags' settings in it.
pub(super) fn machine(matches: &ArgMatches) -> Result<Machine> {
    let (mut machine, settings) = (input::machine(matches)?, flags::read::<Settings>(matches)?);
    let mut servo = machine.servo()?.clone();
    servo.servo_up = settings.servo_up.unwrap_or(servo.servo_up);
    servo.servo_down = settings.servo_down.unwrap_or(servo.servo_down);
    machine.profile.blot = Some(servo);
    let delays = &mut machine.profile.pen;
    delays.up_delay = settings.up_delay.unwrap_or(delays.up_delay);
    delays.down_delay = settings.down_delay.unwrap_or(delays.down_delay);
    Ok(machine)
}

pub(super) fn open(matches: &ArgMatches) -> Result<Port> {
    Port::open(
        &flags::given(matches, "port")
            .map_or_else(|| find_blot(list_ports()), |path| Ok(path.into()))?,
    )
}

/// The drawing. Here `--fit` means the bed, unless a page is named.
pub(super) fn read(matches: &ArgMatches, machine: &Machine) -> Result<Imported> {
    let mut import = flags::read::<Import>(matches)?;
    if import.fit && import.page.is_none() {
        import.page = Some(Page::new(machine.profile.bed[0], machine.profile.bed[1])?);
    }
    read_svg(input::path(matches, "input"), &import)
        .inspect(|imported| console::warn(&imported.warnings))
}
