//! The real `inkcap` program, joined to the simulator by a pseudo-terminal that can misbehave.

use std::{
    io::{Read, Write},
    process::{Command, Stdio},
    thread::sleep,
    time::Duration,
};

use inkcap::machine::Simulator;
use serialport::{SerialPort, TTYPort};

use crate::command_line::Run;

/// What befalls one request.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate {
    Answered,
    /// The reply comes a byte at a time, after stray bytes and a reply with another counter.
    Noisy,
    Late(f64),
    RequestLost,
    ReplyLost,
    ReplyGarbled,
    Unplugged,
    Interrupted,
    Killed,
}

pub struct Ended {
    pub code: Option<i32>,
    /// Standard output and standard error.
    pub said: String,
    pub requests: Vec<Vec<u8>>,
}

/// Runs the program with `typed` for its input. `fate` is asked about each request by its number.
pub fn connect(
    run: &Run,
    blot: &mut Simulator,
    args: &[&str],
    typed: &str,
    mut fate: impl FnMut(usize) -> Fate,
) -> Ended {
    // Clones, because the originals would be inherited by the program, and never close.
    let (mut wire, port) = TTYPort::pair()
        .map(|ends| [ends.0, ends.1].map(|end| end.try_clone_native().unwrap()))
        .unwrap()
        .into();
    wire.set_timeout(Duration::from_millis(2)).unwrap();
    let mut command = run.command(args);
    command
        .args(["--port", &port.name().unwrap()])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let _ = child.stdin.take().unwrap().write_all(typed.as_bytes());

    let mut requests: Vec<Vec<u8>> = Vec::new();
    let mut request = Vec::new();
    let mut byte = [0];
    let mut has_replied = false;
    loop {
        if wire.read(&mut byte).is_err() {
            if child.try_wait().unwrap().is_some() {
                break;
            }
            continue;
        }
        request.push(byte[0]);
        if byte != [0] {
            continue;
        }
        // On a busy computer, the first request may be repeated while its reply is on the way.
        if has_replied && requests == [&request[..]] {
            request.clear();
            continue;
        }
        let fate = fate(requests.len());
        let mut reply = if fate == Fate::RequestLost {
            Vec::new()
        } else {
            blot.feed(&request)
        };
        requests.push(std::mem::take(&mut request));
        match fate {
            Fate::Answered | Fate::RequestLost => {}
            Fate::Noisy => {
                for byte in [b"\xff\0\n\x03ack\0\x20\n\x03ac", &reply[..6]].concat() {
                    wire.write_all(&[byte]).unwrap();
                    sleep(Duration::from_micros(100));
                }
                reply.drain(..6);
            }
            Fate::Late(seconds) => sleep(Duration::from_secs_f64(seconds)),
            Fate::ReplyLost => reply.clear(),
            Fate::ReplyGarbled => reply[requests.len() % 7] ^= 0x10,
            Fate::Unplugged => break,
            Fate::Interrupted => {
                Command::new("sh")
                    .args(["-c", &format!("kill -INT {}", child.id())])
                    .status()
                    .unwrap();
                sleep(Duration::from_millis(200));
            }
            Fate::Killed => {
                child.kill().and_then(|()| child.wait()).unwrap();
            }
        }
        wire.write_all(&reply).unwrap();
        has_replied |= !reply.is_empty();
    }
    drop((wire, port));
    let output = child.wait_with_output().unwrap();
    Ended {
        code: output.status.code(),
        said: String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        requests,
    }
}

/// `fate` for request number `when`, and an answer to every other.
pub fn once(when: usize, fate: Fate) -> impl Fn(usize) -> Fate {
    move |number| if number == when { fate } else { Fate::Answered }
}

pub fn well(_: usize) -> Fate {
    Fate::Answered
}
