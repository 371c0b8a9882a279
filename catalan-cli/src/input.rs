//! Lines of input, however they were saved.

use std::io::{self, BufRead, BufReader, Cursor, Read, Write};

use catalan_calc::Diagnostic;
use catalan_core::Limits;
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::failure::Failure;
use crate::progress;
use crate::report::{report_fault, report_notes};

/// The longest lines that are printed are those of objects with four numbers for each node.
const BYTES_PER_NODE: u64 = 48;

/// What follows bytes that are not text is either a comment or the context of an error.
const DECODED_PAST_A_FAULT: usize = 1 << 16;

/// What is printed for a line: any text on standard output, and any notes on standard error.
pub(crate) struct Answer {
    pub(crate) text: Option<String>,
    pub(crate) notes: Vec<String>,
}

impl From<Option<String>> for Answer {
    fn from(text: Option<String>) -> Self {
        Self { text, notes: Vec::new() }
    }
}

/// Prints the `answer` to each line of `arguments`, or of standard input if there are none.
///
/// A line that fails is reported and later lines still run. A line may have no answer.
pub(crate) fn answer_lines<A: Into<Answer>>(
    arguments: &[String],
    mut answer: impl FnMut(&str) -> Result<A, Diagnostic>,
) -> Result<(), Failure> {
    let unreadable = |error| Diagnostic::new(format!("cannot read the input: {error}"));
    let lines = if arguments.is_empty() {
        Lines::decode(io::stdin().lock()).map_err(unreadable)?
    } else {
        Lines::new(Box::new(Cursor::new(arguments.join("\n"))))
    };
    let mut outcome = Ok(());
    for (index, line) in lines.enumerate() {
        let line = line.map_err(unreadable)?;
        let number = arguments.is_empty().then_some(index + 1);
        match progress::show(|| answer(&line)).map(A::into) {
            Ok(Answer { text, notes }) => {
                match text.map_or(Ok(()), |text| writeln!(io::stdout(), "{text}")) {
                    // A reader that has left must not hide the faults already reported.
                    Err(error) if error.kind() == io::ErrorKind::BrokenPipe => break,
                    written => written?,
                }
                report_notes(&notes, number);
            }
            Err(diagnostic) => {
                report_fault(&diagnostic, &line, number);
                outcome = Err(Failure::Reported);
            }
        }
    }
    outcome
}

/// Lines that end in LF, CRLF, CR or nothing. Bytes that are not text become U+FFFD, so that they
/// do no harm in a comment and can be pointed at anywhere else.
struct Lines {
    reader: Box<dyn BufRead>,
    /// Whether an LF now would only finish the last line's CRLF.
    after_cr: bool,
    /// A terminal can be read past its end, which would take a second Ctrl-D.
    has_ended: bool,
}

impl Lines {
    fn new(reader: Box<dyn BufRead>) -> Self {
        Self { reader, after_cr: false, has_ended: false }
    }

    /// Tells UTF-16 from UTF-8 by the first two bytes. Waiting for more would leave a program
    /// that writes `1` and a newline without its answer.
    fn decode(mut reader: impl Read + 'static) -> io::Result<Self> {
        let mut start = Vec::new();
        reader.by_ref().take(2).read_to_end(&mut start)?;
        let encoding = match start[..] {
            [0xFF, 0xFE] | [1..=0xFF, 0] => Some(UTF_16LE),
            [0xFE, 0xFF] | [0, 1..=0xFF] => Some(UTF_16BE),
            _ => None,
        };
        if start.len() < 2 {
            return Ok(Self::new(Box::new(Cursor::new(start))));
        }
        let bytes = Cursor::new(start).chain(reader);
        Ok(Self::new(match encoding {
            None => Box::new(BufReader::new(bytes)),
            Some(_) => Box::new(BufReader::new(
                DecodeReaderBytesBuilder::new().encoding(encoding).build(bytes),
            )),
        }))
    }

    fn read(&mut self) -> io::Result<Option<String>> {
        let nodes = Limits::current().max_nodes().max(Limits::default().max_nodes());
        let limit = nodes.saturating_mul(BYTES_PER_NODE);
        let mut line = Vec::new();
        while !self.has_ended {
            let buffer = match self.reader.fill_buf() {
                Ok([]) => {
                    self.has_ended = true;
                    break;
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                buffer => buffer?,
            };
            if std::mem::take(&mut self.after_cr) && buffer[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let text = &buffer[..end.unwrap_or(buffer.len())];
            if (line.len() + text.len()) as u64 > limit {
                let message = format!("a line is over {limit} bytes; --max-bits raises that");
                return Err(io::Error::other(message));
            }
            if line.capacity() - line.len() < text.len() {
                // Doubling would reserve up to twice the memory of a long line.
                line.try_reserve_exact(text.len().max(line.len() / 8))?;
            }
            line.extend_from_slice(text);
            self.after_cr = end.is_some_and(|end| buffer[end] == b'\r');
            let used = text.len() + usize::from(end.is_some());
            self.reader.consume(used);
            if end.is_some() {
                break;
            }
        }
        Ok((!self.has_ended || !line.is_empty()).then(|| into_text(line)))
    }
}

/// Decodes in place, so that a long line is not held twice.
fn into_text(mut line: Vec<u8>) -> String {
    const MARK: &[u8] = "\u{FEFF}".as_bytes();
    // Files that were joined have a byte-order mark at the start of each.
    if line.starts_with(MARK) {
        line.drain(..MARK.len());
    }
    line.shrink_to_fit();
    String::from_utf8(line).unwrap_or_else(|error| {
        let valid = error.utf8_error().valid_up_to();
        let mut line = error.into_bytes();
        let rest =
            String::from_utf8_lossy(&line[valid..line.len().min(valid + DECODED_PAST_A_FAULT)])
                .into_owned();
        line.truncate(valid);
        line.reserve_exact(rest.len());
        line.extend(rest.bytes());
        String::from_utf8(line).expect("both parts are text")
    })
}

impl Iterator for Lines {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        self.read().transpose()
    }
}
