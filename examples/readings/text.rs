//! From the bytes that a spreadsheet or a logger saves to UTF-8, with `\n` after every line.

use encoding_rs::{Decoder, Encoding, UTF_8, WINDOWS_1252};
use std::io::{self, Cursor, Read};

/// How much is decoded at a time. The header must stand in the first piece.
const PIECE_BYTES: usize = 256 * 1024;

pub struct Text<R> {
    bytes: R,
    /// It is chosen at the first piece that is not plain ASCII.
    decoder: Option<Decoder>,
    piece: Cursor<String>,
    last_character: char,
    is_last_piece: bool,
    /// Whether someone has asked for more than there is.
    pub is_exhausted: bool,
}

impl<R: Read> Text<R> {
    pub fn new(bytes: R) -> io::Result<Self> {
        let mut text = Self {
            bytes,
            decoder: None,
            piece: Cursor::default(),
            last_character: '\n',
            is_last_piece: false,
            is_exhausted: false,
        };
        text.next_piece()?;
        Ok(text)
    }

    /// The whole lines of the first piece, if nothing has been read yet.
    pub fn head(&self) -> &str {
        let piece: &str = self.piece.get_ref();
        piece.rfind('\n').map_or("", |end| &piece[..=end])
    }

    fn next_piece(&mut self) -> io::Result<()> {
        let mut bytes: Vec<u8> = Vec::new();
        let mut limited = self.bytes.by_ref().take(PIECE_BYTES as u64);
        self.is_last_piece = limited.read_to_end(&mut bytes)? < PIECE_BYTES;

        let mut piece = String::new();
        for character in self.decode(&bytes)?.chars() {
            match character {
                '\n' if self.last_character == '\r' => {}
                '\r' => piece.push('\n'),
                other => piece.push(narrow(other)),
            }
            self.last_character = character;
        }
        if self.is_last_piece && !matches!(self.last_character, '\n' | '\r') {
            piece.push('\n');
        }
        self.piece = Cursor::new(piece);
        Ok(())
    }

    fn decode(&mut self, bytes: &[u8]) -> io::Result<String> {
        if self.decoder.is_none() && !bytes.is_ascii() {
            // A byte-order mark overrules this choice.
            self.decoder = Some(likely_encoding(bytes, self.is_last_piece).new_decoder());
        }
        let mut for_ascii = UTF_8.new_decoder_without_bom_handling();
        let decoder: &mut Decoder = self.decoder.as_mut().unwrap_or(&mut for_ascii);
        let room = decoder.max_utf8_buffer_length(bytes.len());
        let mut text = String::with_capacity(room.ok_or(io::ErrorKind::OutOfMemory)?);
        let (_, _, is_damaged) = decoder.decode_to_string(bytes, &mut text, self.is_last_piece);
        if text.contains('\0') {
            let message = "this holds a NUL byte, so it is no text; save it as CSV in UTF-8";
            return Err(io::Error::other(message));
        }
        if is_damaged {
            let encoding: &str = decoder.encoding().name();
            let message = format!("this is no text in {encoding}; save it as CSV in UTF-8");
            return Err(io::Error::other(message));
        }
        Ok(text)
    }
}

impl<R: Read> Read for Text<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count: usize = self.piece.read(buffer)?;
            if count > 0 || self.is_last_piece {
                self.is_exhausted = count == 0;
                return Ok(count);
            }
            self.next_piece()?;
        }
    }
}

/// What is not UTF-8 is taken for Windows-1252.
fn likely_encoding(bytes: &[u8], is_last_piece: bool) -> &'static Encoding {
    match std::str::from_utf8(bytes) {
        Ok(_) => UTF_8,
        // The piece ends inside a character.
        Err(error) if error.error_len().is_none() && !is_last_piece => UTF_8,
        Err(_) => WINDOWS_1252,
    }
}

/// East Asian keyboards type the full-width twins of ASCII.
fn narrow(character: char) -> char {
    match character {
        '！'..='～' => char::from(b'!' + (u32::from(character) - u32::from('！')) as u8),
        _ => character,
    }
}

/// The text, with an escape for each character that a terminal would obey and not show.
pub fn printable(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        let reorders = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if character.is_control() || reorders {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}
