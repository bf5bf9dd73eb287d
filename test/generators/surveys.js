// Made-up surveys with known truth, from a seed.

/** Mulberry32, with the draws that the styles need. */
export function createRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (least, most) => least + next() * (most - least);
  const whole = (least, most) => Math.floor(between(least, most + 1));
  return {
    between,
    whole,
    chance: share => next() < share,
    pick: (...items) => items[whole(0, items.length - 1)]
  };
}

const GRIDS = {
  utm: ({between}) => [between(6.45e6, 7.8e6), between(2.8e5, 6.8e5)],
  utm33: ({between}) => [between(6.5e6, 6.9e6), between(-6e4, 2e5)],
  ntm: ({between}) => [between(1.02e6, 2.3e6), between(7e4, 1.3e5)],
  ngo: ({between, pick}) => [between(2e4, 9e5), pick(between(-6e4, 6e4), between(-2e3, 500))],
  local: ({pick}) => pick([1000, 2000], [5000, 1000], [1000, 1000], [10000, 20000], [500, 300]),
  tiny: ({pick}) => pick([100, 200], [100, 100], [0, 0], [50, 20])
};

const NAMES = [
  index => `P${index}`,
  index => String(index),
  index => String(1000 + index),
  index => String(124000 + index * 37),
  index => String(index).padStart(4, '0'),
  index => `KUM ${index}`,
  index => `TS ${22500 + index}`,
  index => `P${650 + index} (0)`,
  index => `${100 + index} A`,
  index => `Kum nord ${index}`,
  index => `${Math.ceil(index / 4)}.${index}`,
  index => `PP.${index}`,
  index => `821_${index}`,
  index => `07-${180 + index}`,
  index => `BRØNN-${index}`,
  index => `påle ${index}`,
  index => `Sandfang_${String(index).padStart(2, '0')}`,
  index => `GRENSEMERKE-${1230 + index}`,
  index => `Hjørne garasje ${index}`,
  index => ['Kum', 'SLUK', 'Bolt', 'LYKT', 'Tre', 'Stolpe'][index % 6]
];

const CODES = [
  ['7002'],
  ['7002', '8751', '8250', '2418'],
  ['1', '2', '5', '10', '37'],
  ['05', '07', '801'],
  ['KUM', 'SLUK', 'VK', 'GRENSE'],
  ['1000', '2000', 'GM', 'TERRENG1'],
  ['ASFALTKANT', 'KUMLOKK_RUND', '7002'],
  ['KANT VEI', 'MUR', '6001']
];

const REMARKS = [
  'lokk',
  'ved vei',
  'FIX',
  '2 m unna',
  'usikker',
  'topp kant mur mot nabo',
  'd=0.65',
  '160'
];

/** About 20 points. What is rare in files is common here, so that it is measured. */
export function makeSurvey(random, count = random.whole(16, 24)) {
  const {between, chance, pick} = random;
  const grid = pick(
    'utm',
    'utm',
    'utm',
    'utm33',
    'ntm',
    'ntm',
    'ngo',
    'ngo',
    'local',
    'local',
    'tiny'
  );
  const [north, east] = GRIDS[grid](random);
  const isLocal = grid === 'local' || grid === 'tiny';
  const reach = isLocal ? pick(20, 50, 300) : pick(30, 300, 3000);
  const roundShare = isLocal ? pick(0, 0.3, 1) : pick(0, 0, 0.1);
  const names = Array.from({length: pick(1, 1, 2, 4)}, () => pick(...NAMES));
  const codes = pick(...CODES);
  const blankCodes = pick(0, 0, 0, 0.2, 0.5, 1);
  const blankHeights = pick(0, 0, 0, 0.15, 0.5, 1);
  const blankNames = pick(0, 0, 0, 0, 0, 0, 0, 0.1);
  const ground = pick(-14, 1, 12, 35, 140, 620, 1171);
  const calcCodes = pick(0, 0, 0.2, 1);
  const remarks = pick(0, 0, 0.25);
  return Array.from({length: count}, (_, index) => {
    const step = chance(roundShare) ? pick(0.5, 1, 10) : 0.001;
    const near = (centre, spread, unit) =>
      Number((Math.round((centre + between(-spread, spread)) / unit) * unit).toFixed(3)) + 0;
    return {
      name: chance(blankNames) ? '' : pick(...names)(index + 1),
      fcode: chance(blankCodes) ? '' : pick(...codes),
      northing: near(north, reach, step),
      easting: near(east, reach, step),
      height: chance(blankHeights) ? null : near(ground, 6, Math.min(step, 1)),
      calcCode: chance(calcCodes) ? pick('11', '12', '2', '31') : '',
      remark: chance(remarks) ? pick(...REMARKS) : ''
    };
  });
}
