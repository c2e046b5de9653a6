//! The one error type.

use std::{env, fmt, io, num, ops::RangeInclusive, panic::Location, path::PathBuf, str, string};

/// A result whose error is an [`Error`], and whose value is `()` unless named.
pub type Result<T = ()> = std::result::Result<T, Error>;

/// Everything that can go wrong. The message names the cause and, where there is one, the remedy.
///
/// In a sketch, `?` also takes a message, a boxed error, and the standard library's everyday
/// errors. Those do not say which file or text was at fault, so the message gives the place of
/// the `?`.
///
/// ```
/// fn first_height(table: &str) -> inkcap::Result<f64> {
///     let line = table.lines().next().ok_or("the table is empty")?;
///     Ok(line.parse()?)
/// }
///
/// let message = first_height("tall").unwrap_err().to_string();
/// assert!(message.starts_with("cannot read a number: invalid float literal, at "));
/// ```
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A parameter or argument has a value that cannot be used.
    #[error("{name}: {reason}")]
    #[non_exhaustive]
    Invalid {
        /// The parameter or argument.
        name: String,
        /// What is wrong with it.
        reason: String,
    },
    /// The work asked for is past a stated limit.
    #[error("too much to draw: more than {limit} {what}; {remedy}")]
    #[non_exhaustive]
    TooLarge {
        /// What was counted.
        what: &'static str,
        /// The most that is allowed.
        limit: u64,
        /// How to get under the limit.
        remedy: &'static str,
    },
    /// A drawing holds a point that is NaN or infinite.
    #[error(
        "stroke {stroke} of the {pen} pen has a point that is not a finite number; \
         look for a division by zero or the root of a negative number"
    )]
    #[non_exhaustive]
    NonFinite {
        /// The name of the layer's pen.
        pen: String,
        /// The stroke's place in its layer, from 1.
        stroke: usize,
    },
    /// A file could not be read or written.
    #[error("cannot {action} {}: {source}", path.display())]
    #[non_exhaustive]
    Io {
        /// What was tried: "read" or "write".
        action: &'static str,
        /// The file.
        path: PathBuf,
        /// What the system said.
        source: io::Error,
    },
    /// A file does not hold what it should.
    #[error("{}: {reason}", path.display())]
    #[non_exhaustive]
    File {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        reason: String,
    },
    /// A plotter cannot be reached, or cannot draw what is asked of it.
    #[error("{reason}")]
    #[non_exhaustive]
    Plotter {
        /// What happened, and what to do about it.
        reason: String,
    },
    /// A sketch's own error, made by [`Error::custom`] or by `?`.
    #[error(transparent)]
    Custom(Box<dyn std::error::Error + Send + Sync>),
}

impl Error {
    /// Wraps a message or another error, for a sketch to return.
    pub fn custom(error: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        Self::Custom(error.into())
    }

    /// A bad value. If `name` is a parameter's, the command line reports it under its flag.
    pub(crate) fn invalid(name: impl Into<String>, reason: impl Into<String>) -> Self {
        Self::Invalid {
            name: name.into(),
            reason: reason.into(),
        }
    }

    /// A fault in a file's contents. `reason` follows the path, as in "it is empty".
    pub(crate) fn file(path: impl Into<PathBuf>, reason: impl Into<String>) -> Self {
        Self::File {
            path: path.into(),
            reason: reason.into(),
        }
    }

    /// The message without the name of the argument, for a caller that has a better one.
    pub(crate) fn reason(self) -> String {
        match self {
            Self::Invalid { reason, .. } => reason,
            other => other.to_string(),
        }
    }

    /// Refuses a `value` that is not a finite number above zero.
    pub(crate) fn unless_positive(name: &str, value: f64) -> Result {
        if value > 0.0 && value.is_finite() {
            return Ok(());
        }
        let reason = format!("must be above zero, not {value}");
        Err(Self::invalid(name, reason))
    }

    /// Refuses a `value` outside `range`, or one that is NaN.
    pub(crate) fn unless_between(name: &str, value: f64, range: RangeInclusive<f64>) -> Result {
        if range.contains(&value) {
            return Ok(());
        }
        let (low, high) = range.into_inner();
        let reason = format!("must be from {low} to {high}, not {value}");
        Err(Self::invalid(name, reason))
    }

    /// Refuses a `count` above `limit`, or one that is NaN.
    pub(crate) fn unless_within(
        count: f64,
        limit: u64,
        what: &'static str,
        remedy: &'static str,
    ) -> Result {
        if count <= limit as f64 {
            return Ok(());
        }
        Err(Self::TooLarge {
            what,
            limit,
            remedy,
        })
    }
}

// inkcap's own code does not use these conversions: its messages name the file or flag.

/// One of the standard library's errors, and where a `?` met it.
#[derive(Debug, thiserror::Error)]
#[error("{failure}: {source}, at {}:{}", place.file(), place.line())]
struct Located {
    failure: &'static str,
    source: Box<dyn std::error::Error + Send + Sync>,
    place: &'static Location<'static>,
}

/// Each row is `the error's type => what failed;`.
macro_rules! everyday_errors {
    ($($kind:ty => $failure:literal;)*) => {$(
        impl From<$kind> for Error {
            #[track_caller]
            fn from(source: $kind) -> Self {
                Self::custom(Located {
                    failure: $failure,
                    source: source.into(),
                    place: Location::caller(),
                })
            }
        }
    )*};
}

everyday_errors! {
    io::Error => "cannot read or write";
    num::ParseFloatError => "cannot read a number";
    num::ParseIntError => "cannot read a whole number";
    num::TryFromIntError => "a number does not fit its type";
    str::ParseBoolError => "cannot read true or false";
    std::char::ParseCharError => "cannot read one character";
    str::Utf8Error => "the text is not UTF-8";
    string::FromUtf8Error => "the text is not UTF-8";
    env::VarError => "cannot read a variable";
    fmt::Error => "cannot write text";
}

impl From<&str> for Error {
    fn from(message: &str) -> Self {
        Self::custom(message)
    }
}

impl From<String> for Error {
    fn from(message: String) -> Self {
        Self::custom(message)
    }
}

impl From<Box<dyn std::error::Error + Send + Sync>> for Error {
    fn from(error: Box<dyn std::error::Error + Send + Sync>) -> Self {
        Self::Custom(error)
    }
}

/// Only the message is kept, since the error itself may not leave its thread.
impl From<Box<dyn std::error::Error>> for Error {
    fn from(error: Box<dyn std::error::Error>) -> Self {
        Self::custom(error.to_string())
    }
}
