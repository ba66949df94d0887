import { CedarGateError, type SourceText } from '@cedar-gate/engine';
import { isUtf8 } from 'node:buffer';
import { faultAt } from './fault';

export const MAX_FILE_BYTES = 128 * 2 ** 20;

export interface FileSource extends SourceText {
  readonly file: string;
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32';

const SAVE_AS_UTF8 = 'save the file as UTF-8';

/**
 * The one place where bytes become text: UTF-8 or UTF-16, with or without a byte-order mark, and
 * any line ending, which becomes `\n`. A legacy code page is refused, as its bytes do not say
 * which one it is, and a wrong guess would change a name in a `forbid`.
 *
 * @example
 * decodeSource(await response.bytes(), response.url).text;
 */
export function decodeSource(bytes: Uint8Array, file: string): FileSource {
  refuseOversize(bytes.length, file);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = detectEncoding(buffer);
  if (encoding === 'utf-32') {
    throw new CedarGateError('invalid_file', `${file} is in UTF-32: ${SAVE_AS_UTF8}.`);
  }
  const text = encoding === 'utf-8' ? fromUtf8(buffer, file) : fromUtf16(buffer, encoding, file);
  const source = { file, text: tidy(text) };
  const zero = source.text.indexOf('\0');
  if (zero < 0) return source;
  const help = `if it is text, or parts of it are UTF-16 (PowerShell's >>), ${SAVE_AS_UTF8}`;
  throw faultAt(source, zero, 'the file holds a zero byte, so it is not plain text', help);
}

export function refuseOversize(bytes: number, file: string): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const limit = `${MAX_FILE_BYTES / 2 ** 20} MB`;
  throw new CedarGateError('limit_exceeded', `${file} is larger than ${limit}. Split it.`);
}

function tidy(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
}

function detectEncoding(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|000000..|..000000)/.test(start)) return 'utf-32';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  // Without a mark: every format here starts with ASCII, which in UTF-16 has one zero byte.
  if (/^..00/.test(start)) return 'utf-16le';
  return /^00/.test(start) ? 'utf-16be' : 'utf-8';
}

function fromUtf8(bytes: Buffer, file: string): string {
  const text = bytes.toString('utf8');
  // A zero byte has a likelier cause than a code page, and is refused next.
  if (isUtf8(bytes) || bytes.includes(0)) return text;
  // Decoding replaced each bad byte, so the first is where encoding it again gives other bytes.
  const again = Buffer.from(text);
  let offset = bytes.findIndex((byte, index) => byte !== again[index]);
  if (offset < 0) offset = bytes.length;
  while (((again[offset] ?? 0) & 0xc0) === 0x80) offset--;
  throw faultAt(
    { file, text: tidy(text) },
    tidy(bytes.toString('utf8', 0, offset)).length,
    `byte 0x${bytes.toString('hex', offset, offset + 1).toUpperCase()} is not UTF-8: the file seems to be in a legacy code page, such as Windows-1252`,
    SAVE_AS_UTF8,
  );
}

function fromUtf16(bytes: Buffer, encoding: Encoding, file: string): string {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const littleEndian = encoding === 'utf-16be' ? Buffer.from(whole).swap16() : whole;
  const text = tidy(littleEndian.toString('utf16le'));
  const broken = whole.length < bytes.length ? text.length : text.search(/\p{Surrogate}/u);
  if (broken < 0) return text;
  throw faultAt({ file, text }, broken, 'a UTF-16 character is cut in half', SAVE_AS_UTF8);
}
