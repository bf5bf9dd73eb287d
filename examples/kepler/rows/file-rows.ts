/** A file's rows as text. Only those that are looked at are decoded. */
export interface FileRows {
  count: number;
  /** Counted from 1, like the lines of warnings. */
  read(line: number): string;
}

/** The letters of bytes 128-157, which the DOS code pages share. TextDecoder has neither page. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø';
const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];
const MAX_SHOWN_BYTES = 400;

/** UTF-8 if the bytes are that, since joined files can mix encodings. */
export function decodeLine(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder('utf-8', {fatal: true}).decode(bytes, {
      stream: bytes.length === MAX_SHOWN_BYTES
    });
  } catch {
    if (!encoding.startsWith('cp8')) return new TextDecoder('windows-1252').decode(bytes);
    return Array.from(bytes, byte =>
      byte < 128 ? String.fromCharCode(byte) : (DOS_LETTERS[byte - 128] ?? '\ufffd')
    ).join('');
  }
}

export async function readRows(file: File, encoding: string): Promise<FileRows> {
  const buffer = await file.arrayBuffer();
  const bytes = encoding.startsWith('utf-16')
    ? new TextEncoder().encode(new TextDecoder(encoding).decode(buffer))
    : new Uint8Array(buffer);
  const starts = [0];
  for (let index = 0; index < bytes.length; index++) {
    const isEnd =
      bytes[index] === LINE_FEED ||
      (bytes[index] === CARRIAGE_RETURN && bytes[index + 1] !== LINE_FEED);
    if (isEnd || index === bytes.length - 1) starts.push(index + 1);
  }
  return {
    count: starts.length - 1,
    read(line) {
      const start = starts[line - 1];
      const row = bytes.subarray(start, Math.min(starts[line], start + MAX_SHOWN_BYTES));
      return decodeLine(row, encoding).replace(/[\r\n\x1a]/g, '');
    }
  };
}
