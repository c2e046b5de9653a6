//! The words of a text that is too long to hold whole.

use std::io::{self, BufRead, Read};

use encoding_rs::Decoder;

use crate::format::text_file;

/// The text is cut off here, so that a small packed file cannot keep the reader busy for long.
const MOST_BYTES: u64 = 4 << 30;
/// A longer word is cut in pieces. The largest `f64`, written out in full, is shorter.
const LONGEST_WORD: usize = 1000;
/// Ends a text file under DOS.
const END_OF_FILE: u8 = 0x1a;

/// Reads UTF-8 or UTF-16, and parts it at spaces, line ends and semicolons.
pub(super) struct Words<'a> {
    source: io::Take<&'a mut dyn BufRead>,
    decoder: Decoder,
    /// What has been decoded. All before `position` has been given out.
    text: String,
    position: usize,
    is_exhausted: bool,
}

impl<'a> Words<'a> {
    pub fn new(source: &'a mut dyn BufRead) -> io::Result<Self> {
        // The decoder itself follows a byte-order mark.
        let encoding = text_file::sniff(source.fill_buf()?);
        Ok(Self {
            source: source.take(MOST_BYTES),
            decoder: encoding.new_decoder(),
            text: String::new(),
            position: 0,
            is_exhausted: false,
        })
    }

    /// The next word, without moving past it. It is empty at the end of the text.
    pub fn peek(&mut self) -> io::Result<&str> {
        let length = self.find_word()?;
        Ok(&self.text[self.position..][..length])
    }

    /// The next word. It is empty at the end of the text.
    pub fn take(&mut self) -> io::Result<&str> {
        let length = self.find_word()?;
        self.position += length;
        Ok(&self.text[self.position - length..self.position])
    }

    /// Moves to the start of the next word, and gives its length.
    fn find_word(&mut self) -> io::Result<usize> {
        loop {
            let bytes = self.text.as_bytes();
            while self.position < bytes.len() && is_gap(bytes[self.position]) {
                self.position += 1;
            }
            let mut end = self.position;
            while end < bytes.len() && !is_gap(bytes[end]) {
                end += 1;
            }
            let length = end - self.position;
            if end < bytes.len() || self.is_exhausted || length > LONGEST_WORD {
                return Ok(length);
            }
            self.decode_more()?;
        }
    }

    fn decode_more(&mut self) -> io::Result<()> {
        self.text.drain(..self.position);
        self.position = 0;
        let bytes = self.source.fill_buf()?;
        self.is_exhausted = bytes.is_empty();
        let room = self.decoder.max_utf8_buffer_length(bytes.len());
        self.text.reserve(room.unwrap_or_default());
        let (_, read, _) = self
            .decoder
            .decode_to_string(bytes, &mut self.text, self.is_exhausted);
        self.source.consume(read);
        Ok(())
    }
}

fn is_gap(byte: u8) -> bool {
    byte.is_ascii_whitespace() || byte == b';' || byte == END_OF_FILE
}
