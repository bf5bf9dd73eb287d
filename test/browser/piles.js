import {at, survey} from '../helpers/kof.js';

const pile = (name, east, north, height = 10) => at(east, north, {name, fcode: 'PEL', height});

/**
 * A plan of piles in rows 6 m apart, and their survey. Most are a few millimetres off. P2 is 124 mm
 * out, and P3 is 80 mm too high. P5 is not measured, P7 has no height, and P9 is measured twice,
 * once 140 mm out. EKSTRA is not planned.
 */
export function createPiles(count, perRow) {
  const [planned, measured] = [[], []];
  for (let number = 1; number <= count; number++) {
    const name = `P${number}`;
    const [east, north] = [((number - 1) % perRow) * 6, Math.floor((number - 1) / perRow) * 6];
    const noise = [1, 2, 3].map(axis => Math.sin(number * number * axis) / 40);
    const [toEast, toNorth, up] = {2: [0.124, 0, 0], 3: [0, 0, 0.08]}[number] ?? noise;
    planned.push(pile(name, east, north));
    if (number !== 5)
      measured.push(pile(name, east + toEast, north + toNorth, number === 7 ? null : 10 + up));
    if (number === 9) measured.push(pile(name, east, north - 0.14));
  }
  return {
    'planned.kof': survey(planned),
    'measured.kof': survey(measured, pile('EKSTRA', 9, 9))
  };
}
