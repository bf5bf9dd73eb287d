// Reads the few things that the tests need from a DXF file. tools/ checks it with other programs.
const FIELDS = {8: 'layer', 1: 'text', 10: 'x', 20: 'y', 30: 'z'};

export function readDxf(bytes) {
  const rows = bytes.toString('latin1').split('\r\n');
  const properties = rows.flatMap((row, index) =>
    row === '$CUSTOMPROPERTYTAG' ? [[rows[index + 2], rows[index + 6]]] : []
  );
  const entities = [];
  for (let index = rows.indexOf('ENTITIES') + 1; rows[index + 1] !== 'ENDSEC'; index += 2) {
    const [code, value] = [Number(rows[index]), rows[index + 1]];
    if (code === 0) entities.push({type: value});
    else if (code in FIELDS) entities.at(-1)[FIELDS[code]] = code < 10 ? value : Number(value);
  }
  return {entities, properties};
}
