import {writeCsvRows} from 'loaders.gl-kof/convert';

test('rows are written for a Norwegian Excel, and text stays text', () => {
  const bytes = writeCsvRows([
    ['Punkt', 'Avvik øst'],
    ['=1+1', -0.05],
    ['0042', null],
    ['A;"B"', 0.0125]
  ]);
  expect(String(Buffer.from(bytes))).toBe(
    '\ufeff"Punkt";"Avvik øst"\r\n"\'=1+1";-0,050\r\n"\t0042";\r\n"A;""B""";0,0125\r\n'
  );
});
