import {at, survey} from '../helpers/kof.js';
import {SAMPLE} from './sites.js';

const sequence = (count, make) => Array.from({length: count}, (_, index) => make(index));

function createRoad() {
  const place = metres => [metres * 0.85, metres * 0.45 + 260 * Math.sin(metres / 520)];
  const vertex = (metres, side, fcode) =>
    at(place(metres)[0], place(metres)[1] + side, {name: `S${metres}`, fcode});
  return survey(
    ' 09 73',
    sequence(251, step => [
      vertex(step * 20, -4, 'VEGKANT'),
      vertex(step * 20, 4, 'VEGKANT'),
      vertex(step * 20, 0, 'SENTER')
    ]).flat(),
    ' 09 99',
    sequence(21, step => vertex(step * 250, 0, 'PEL')),
    sequence(6, step => vertex(step * 830 + 370, 45, 'KUM'))
  );
}

function createCounty() {
  // Steps of irrational size scatter the points evenly.
  const scatter = (index, step) => ((index * step) % 1) * 110_000;
  return survey(
    sequence(600, index =>
      at(scatter(index, 0.754877), scatter(index, 0.56984), {
        name: `FM${index}`,
        fcode: `${1000 + (index % 4)}`
      })
    )
  );
}

export const SCALES = {
  'one point': survey(at(0, 0, {name: 'BRØNN æøå'})),
  'a 50 m site': SAMPLE,
  'a 5 km road': createRoad(),
  'a county': createCounty()
};
