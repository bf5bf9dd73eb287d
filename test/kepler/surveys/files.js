// Small total station jobs, whose points can be worked out by hand.
import {at, lines, survey} from '../../helpers/kof.js';

export const setUp = name => ` 02 ${name.padEnd(47)} 1.500`;
export const sight = (name, gon, metres) =>
  ` 03 ${name.padEnd(19)} ${gon.toFixed(4).padStart(8)} 100.0000 ${metres.toFixed(3).padStart(8)}  1.500`;

/** From the station, the backsight is 50 m due north, and the new point 40 m due east. */
export const measure = (station, backsight, target) => [
  setUp(station),
  sight(backsight, 0, 50),
  ' 09 39',
  sight(target, 100, 40)
];

export const known = (east = 0, north = 0, height = 10) => [
  at(east, north, {name: 'S', height}),
  at(east, north + 50, {name: 'T', height})
];

export const CONTROL = ['control.kof', survey(known())];
export const SIGHTS = ['sights.kof', lines(measure('S', 'T', 'NEW'))];
/** Stands on the new point of `SIGHTS`, and measures a point 30 m north of it. */
export const DAY_TWO = [
  'day2.kof',
  lines(setUp('NEW'), sight('S', 0, 40), ' 09 39', sight('LAST', 100, 30))
];
