//! Finding and opening the serial port.

use std::{
    io::{self, ErrorKind as Io},
    path::Path,
    time::Duration,
};

use serialport::{ClearBuffer, ErrorKind, SerialPort, SerialPortInfo, SerialPortType};

use super::link::Link;
use crate::{Error, Result};

/// The USB vendor id of Raspberry Pi, whose RP2040 is on the Blot's board.
const VENDOR: u16 = 0x2e8a;
/// Not a setting, because 1200 would send the board into its boot loader.
const BAUD: u32 = 115_200;
const WRITE_TIME: Duration = Duration::from_secs(3);

/// An open serial port.
pub(crate) struct Port(Box<dyn SerialPort>);

/// A serial port of this computer.
pub(crate) struct Listed {
    pub path: String,
    pub about: String,
    pub may_be_blot: bool,
}

pub(crate) fn list_ports() -> Vec<Listed> {
    // serialport panics on a Linux without this folder, as in some containers.
    if cfg!(target_os = "linux") && !Path::new("/sys/class/tty").is_dir() {
        return Vec::new();
    }
    describe(serialport::available_ports().unwrap_or_default())
}

fn describe(mut ports: Vec<SerialPortInfo>) -> Vec<Listed> {
    ports.sort_by(|a, b| a.port_name.cmp(&b.port_name));
    // macOS lists each port twice, and its tty. twin waits for a modem's carrier.
    ports.retain(|port| !port.port_name.starts_with("/dev/tty."));
    ports.into_iter().map(Listed::from).collect()
}

impl From<SerialPortInfo> for Listed {
    fn from(port: SerialPortInfo) -> Self {
        let SerialPortType::UsbPort(usb) = port.port_type else {
            return Self {
                path: port.port_name,
                about: "not USB".into(),
                may_be_blot: false,
            };
        };
        let product = usb.product.unwrap_or_default();
        let about = format!("USB {:04x}:{:04x} {product}", usb.vid, usb.pid);
        Self {
            path: port.port_name,
            about: about.replace(char::is_control, " ").trim().into(),
            may_be_blot: usb.vid == VENDOR,
        }
    }
}

/// The path of the one port that has the Blot's USB id.
pub(crate) fn find_blot(ports: Vec<Listed>) -> Result<String> {
    let mut paths: Vec<_> = ports
        .into_iter()
        .filter(|port| port.may_be_blot)
        .map(|port| port.path)
        .collect();
    let reason = match paths.len() {
        1 => return Ok(paths.remove(0)),
        0 => format!(
            "no Blot is plugged in: no port has the USB vendor id {VENDOR:04x}; \
             use a cable that carries data, \
             or pick a port from `inkcap machine ports` and give it with --port"
        ),
        _ => format!(
            "{} could each be a Blot; choose one with --port",
            paths.join(" and ")
        ),
    };
    Err(Error::Plotter { reason })
}

impl Port {
    pub fn open(path: &str) -> Result<Self> {
        let opened = serialport::new(path, BAUD)
            .dtr_on_open(true)
            .timeout(WRITE_TIME)
            .open();
        let port = opened.map_err(|error| Error::Plotter {
            reason: format!("cannot open {path}: {}", remedy(&error, exists(path))),
        })?;
        // Replies to an earlier program may be waiting. Any that are left over are told by their
        // counters.
        let _ = port.clear(ClearBuffer::Input);
        Ok(Self(port))
    }
}

/// On Windows a port is not a file.
fn exists(path: &str) -> bool {
    Path::new(path).exists() || list_ports().iter().any(|port| port.path == path)
}

fn remedy(error: &serialport::Error, exists: bool) -> String {
    if !exists {
        return "there is no such port; plug the Blot in, and see `inkcap machine ports`".into();
    }
    match error.kind() {
        ErrorKind::Io(Io::PermissionDenied) => {
            "permission denied; on Linux, run `sudo usermod -aG dialout $USER` \
             (the group is uucp on Arch), then log out and in again"
                .into()
        }
        ErrorKind::NoDevice | ErrorKind::Io(Io::ResourceBusy) => {
            "it is busy; close the program that has it open, such as the Blot editor's tab, \
             a serial monitor or another inkcap"
                .into()
        }
        _ => format!("{error}; check in `inkcap machine ports` that it is a serial port"),
    }
}

impl Link for Port {
    fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.0.set_timeout(WRITE_TIME)?;
        self.0.write_all(bytes)
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.0.set_timeout(wait.max(Duration::from_millis(1)))?;
        let mut bytes = [0; 1024];
        match self.0.read(&mut bytes) {
            Ok(0) => Err(Io::UnexpectedEof.into()),
            Ok(count) => Ok(bytes[..count].into()),
            Err(error) if matches!(error.kind(), Io::TimedOut | Io::Interrupted) => Ok(Vec::new()),
            Err(error) => Err(error),
        }
    }

    fn rest(&mut self, time: Duration) {
        std::thread::sleep(time);
    }
}

#[cfg(test)]
mod tests {
    use serialport::UsbPortInfo;

    use super::*;

    fn find(ports: &[(&str, u16)]) -> Result<String> {
        let usb = |&(path, vid): &(&str, u16)| {
            let info = UsbPortInfo {
                vid,
                pid: 10,
                serial_number: None,
                manufacturer: None,
                product: None,
            };
            SerialPortInfo {
                port_name: path.into(),
                port_type: SerialPortType::UsbPort(info),
            }
        };
        find_blot(describe(ports.iter().map(usb).collect()))
    }

    #[test]
    fn the_blot_is_told_by_its_vendor() {
        assert_eq!(find(&[("COM1", 0x2341), ("COM4", 0x2e8a)]).unwrap(), "COM4");
        assert_eq!(
            find(&[("/dev/tty.usb1", 0x2e8a), ("/dev/cu.usb1", 0x2e8a)]).unwrap(),
            "/dev/cu.usb1"
        );
        assert!(
            find(&[("COM1", 0x2341)])
                .unwrap_err()
                .to_string()
                .contains("no Blot")
        );
        assert!(
            find(&[("COM1", 0x2e8a), ("COM2", 0x2e8a)])
                .unwrap_err()
                .to_string()
                .contains("COM1 and COM2")
        );
    }

    /// Here, because a test that runs as root is never refused permission.
    #[test]
    fn missing_permission_names_the_group() {
        let denied = serialport::Error::new(ErrorKind::Io(Io::PermissionDenied), "");
        assert!(remedy(&denied, true).contains("dialout"));
    }
}
