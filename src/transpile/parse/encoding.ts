// A byte that is not UTF-8 is held in text as a lone surrogate, U+DC80 to U+DCFF, and written back as it came.
import { Buffer, isUtf8 } from 'node:buffer';
import { MAX_FILE_BYTES, type ReadFailure } from '../reader.js';

/** How a file was saved. */
export interface Format {
  encoding: 'utf8' | 'utf16le' | 'utf16be';
  byteOrderMark: boolean;
  lineEnd: '\n' | '\r\n' | '\r';
}

export interface Decoded {
  /** Without a byte-order mark, and with `\n` for the file's line end. */
  text: string;
  format: Format;
}

const BYTE_ORDER_MARK = '\ufeff';
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /[\udc80-\udcff]/gu;
const UTF8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}|[\x80-\xff]/g;

export function decode(bytes: Uint8Array): Decoded | ReadFailure {
  if (bytes.length > MAX_FILE_BYTES) {
    return { absent: false, message: `the file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB` };
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const mark = buffer.length >= 2 ? buffer.readUInt16BE() : 0;
  const encoding = mark === 0xfffe ? 'utf16le' : mark === 0xfeff ? 'utf16be' : 'utf8';
  if (encoding !== 'utf8' && buffer.length % 2 === 1) {
    return { absent: false, message: 'the file is UTF-16 that ends in the middle of a character' };
  }

  const raw = toText(buffer, encoding);
  if (raw.includes('\0')) {
    return {
      absent: false,
      message: 'the file is binary, or UTF-16 with no byte-order mark: it holds a NUL byte',
    };
  }
  const byteOrderMark = raw.startsWith(BYTE_ORDER_MARK);
  const text = byteOrderMark ? raw.slice(1) : raw;
  const lineEnd = lineEndOf(text);
  return {
    text: lineEnd === '\n' ? text : text.replaceAll(lineEnd, '\n'),
    format: { encoding, byteOrderMark, lineEnd },
  };
}

/** The inverse of `decode`. With no format, plain UTF-8. */
export function encode(text: string, format?: Format): Uint8Array {
  if (!format) return toUtf8(text);
  const raw = (format.byteOrderMark ? BYTE_ORDER_MARK : '') + text.replaceAll('\n', format.lineEnd);
  if (format.encoding === 'utf8') return toUtf8(raw);
  const units = Buffer.from(raw, 'utf16le');
  return format.encoding === 'utf16be' ? units.swap16() : units;
}

/** The first line tells, so that a stray CR in a file of LF lines stays part of its text. */
function lineEndOf(text: string): Format['lineEnd'] {
  const newline = text.indexOf('\n');
  if (newline < 0) return text.includes('\r') ? '\r' : '\n';
  return text[newline - 1] === '\r' ? '\r\n' : '\n';
}

function toText(buffer: Buffer, encoding: Format['encoding']): string {
  if (encoding === 'utf16le') return buffer.toString('utf16le');
  if (encoding === 'utf16be') return Buffer.from(buffer).swap16().toString('utf16le');
  if (isUtf8(buffer)) return buffer.toString('utf8');
  return buffer
    .toString('latin1')
    .replace(UTF8_SEQUENCE_OR_BYTE, (bytes: string, at: number) =>
      bytes.length > 1
        ? buffer.toString('utf8', at, at + bytes.length)
        : String.fromCharCode(ESCAPE_BASE + bytes.charCodeAt(0)),
    );
}

function toUtf8(text: string): Uint8Array {
  if (text.search(ESCAPED_BYTE) < 0) return Buffer.from(text);
  const buffer = Buffer.alloc(Buffer.byteLength(text));
  let [read, written] = [0, 0];
  for (const { index } of text.matchAll(ESCAPED_BYTE)) {
    written += buffer.write(text.slice(read, index), written);
    buffer[written++] = text.charCodeAt(index) - ESCAPE_BASE;
    read = index + 1;
  }
  return buffer.subarray(0, written + buffer.write(text.slice(read), written));
}
