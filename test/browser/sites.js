import {readFileSync} from 'node:fs';
import {at, lines, row, survey} from '../helpers/kof.js';

export const SAMPLE = readFileSync('examples/kepler/sample.kof');

/** A line from A by B to C, 30 m east and then 40 m north, and a manhole beside it. */
export const CORNER = survey(
  ' 09 91',
  at(0, 0, {name: 'A', fcode: 'KANT', height: 10}),
  at(30, 0, {name: 'B', fcode: 'KANT', height: 11}),
  at(30, 40, {name: 'C', fcode: 'KANT', height: 12.5}),
  ' 09 99',
  at(15, 20, {name: 'BRØNN', fcode: 'KUM', height: 9})
);

/** Names no system. UTM 33 puts it in Tromsø, and UTM 34 and 35 also in Norway. */
export const AMBIGUOUS = lines(row({north: 7730000, east: 653000}));

/** Could be in any NTM zone. In zone 10 it is in Oslo. */
export const NTM = lines(row({north: 1212000, east: 114000}));

export const LOCAL = lines(
  ' 09 91',
  row({name: 'L1', north: 1000, east: 2000, height: 5}),
  row({name: 'L2', north: 1000, east: 2030, height: 5}),
  row({name: 'L3', north: 1040.125, east: 2030, height: 7}),
  ' 09 99'
);

const sight = (name, gon, metres) =>
  ` 03 ${name.padEnd(19)} ${gon.toFixed(4).padStart(8)} 100.0000 ${metres.toFixed(3).padStart(8)}  1.500`;

/** A set-up on S, oriented on T 50 m north. Its check of U, 20 m east, is 10 cm too long. */
const SIGHTS = [
  ` 02 ${'S'.padEnd(47)}1.500`,
  sight('T', 0, 50),
  ' 09 39',
  sight('NY1', 50, 14.142),
  `${sight('U', 100, 20.1)} 35`
];

export const TOTAL_STATION = survey(
  at(0, 0, {name: 'S'}),
  at(0, 50, {name: 'T'}),
  at(20, 0, {name: 'U'}),
  ...SIGHTS,
  ` 02 ${'UKJENT'.padEnd(47)}1.500`,
  sight('NY2', 10, 10)
);

export const LOCAL_STATION = lines(
  row({name: 'S', north: 1000, east: 2000}),
  row({name: 'T', north: 1050, east: 2000}),
  row({name: 'U', north: 1000, east: 2020}),
  ...SIGHTS
);

/** Jobs that lie 40 m apart. */
export function createJobs(count) {
  const corners = job =>
    [
      [0, 0],
      [25, 0],
      [25, 20],
      [0, 20]
    ].map(([east, north], index) =>
      at(east + (job % 4) * 40, north + Math.floor(job / 4) * 40, {
        name: `J${job + 1}-${index + 1}`,
        fcode: `K${job}`
      })
    );
  return Object.fromEntries(
    Array.from({length: count}, (_, job) => [
      `job-${job + 1}.kof`,
      survey(' 09 91', corners(job), ' 09 96')
    ])
  );
}
