import {readNumber} from '../../src/reader/lane/numbers.ts';

function read(column) {
  const numbers = [null];
  const view = new DataView(Uint8Array.from(Buffer.from(column, 'latin1')).buffer);
  readNumber(view, 0, column.length, numbers, 0);
  return numbers[0];
}

test.each(['  6541310.125', '  312015.750', '     905.009', ' 1234.500', '    0.001', '  -14.500'])(
  'with any one byte of "%s" changed, the lane reads the number that is written, or none',
  column => {
    const changed = [...column].flatMap((_, index) =>
      Array.from(
        {length: 256},
        (_, byte) => column.slice(0, index) + String.fromCharCode(byte) + column.slice(index + 1)
      )
    );
    const expected = text => (/^ +-?\d{1,9}\.\d{1,9}$/.test(text) ? Number(text) + 0 : null);
    expect(changed.filter(text => read(text) !== expected(text))).toEqual([]);
  }
);
