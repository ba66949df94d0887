import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeSource, MAX_FILE_BYTES, readSource } from '.';

const TEXT = '// Zürich 東京 🐈\npermit (principal, action, resource);\n';
const little = (text) => Buffer.from(text, 'utf16le');
const big = (text) => little(text).swap16();

describe('decodeSource', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['CRLF converted twice', Buffer.from(TEXT.replaceAll('\n', '\r\r\n'))],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ["PowerShell's >", little(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 BE with a mark', big(`\uFEFF${TEXT}`)],
    ['UTF-16 LE with no mark', little(TEXT)],
    ['UTF-16 BE with no mark', big(TEXT)],
  ])('reads %s', (_name, bytes) => {
    expect(decodeSource(bytes, 'a.cedar')).toEqual({ file: 'a.cedar', text: TEXT });
  });

  test('reads UTF-16 with no mark that is mostly not ASCII', () => {
    const text = `// ${'東京都の規則'.repeat(200)}\n`;
    expect(decodeSource(little(text), 'a.cedar').text).toBe(text);
  });

  test('leaves the given bytes as they were', () => {
    const bytes = big(TEXT);
    decodeSource(bytes, 'a.cedar');
    expect(bytes).toEqual(big(TEXT));
  });

  test('keeps a replacement character that is really there', () => {
    expect(decodeSource(Buffer.from('a\uFFFD'), 'a').text).toBe('a\uFFFD');
  });

  test.each([
    [[Buffer.from('a\r\n"東京 Z'), [0xfc], Buffer.from('rich"')], 'a.cedar:2:6: byte 0xFC'],
    [[Buffer.from('na'), [0xef], Buffer.from('ve')], 'a.cedar:1:3: byte 0xEF'],
    [[Buffer.from('\uFEFFcaf'), [0xe9]], 'a.cedar:1:4: byte 0xE9'],
  ])('refuses a legacy code page at its first bad byte', (parts, start) => {
    const decode = () => decodeSource(Buffer.concat(parts.map((it) => Buffer.from(it))), 'a.cedar');
    expect(decode).toThrow(start);
    expect(decode).toThrow(/legacy code page[^]*save the file as UTF-8/);
  });

  test.each([
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /UTF-32/],
    ['UTF-16 that is cut short', little('\uFEFFabc').subarray(0, -1), /cut in half/],
    ['UTF-16 appended to UTF-8', Buffer.concat([Buffer.from('a;\n'), little(TEXT)]), /UTF-16/],
    ['a zip archive', Buffer.from('504b03041400000008004142434445464748', 'hex'), /not plain text/],
  ])('refuses %s', (_name, bytes, message) => {
    expect(() => decodeSource(bytes, 'a')).toThrow(message);
  });
});

describe('readSource', () => {
  const folder = mkdtempSync(join(tmpdir(), 'cedar-gate-'));
  const file = join(folder, 'a b.cedar');
  afterAll(() => rmSync(folder, { recursive: true }));

  test('takes a path or a file URL', () => {
    writeFileSync(file, TEXT);
    for (const path of [file, pathToFileURL(file), pathToFileURL(file).href]) {
      expect(readSource(path)).toEqual({ file, text: TEXT });
    }
  });

  test('says what is wrong with a path', () => {
    const fault = (message) => expect.objectContaining({ code: 'invalid_file', message });
    expect(() => readSource('none.json')).toThrow(
      fault('Cannot read none.json: there is no such file.'),
    );
    expect(() => readSource(folder)).toThrow(fault(expect.stringContaining('it is a folder')));
  });

  test('refuses a file past the limit', () => {
    writeFileSync(file, '');
    truncateSync(file, MAX_FILE_BYTES + 1);
    expect(() => readSource(file)).toThrow('is larger than 128 MB');
  });
});
