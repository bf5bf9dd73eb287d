import {placeLabels} from '../../examples/kepler/report/place-labels.ts';
import {layOutPlan, PLAN_WIDTH, scaleArrows} from '../../examples/kepler/report/plan-layout.ts';

const createGrid = (columns, rows, step) =>
  Array.from({length: columns * rows}, (_, index) => ({
    place: [312000 + (index % columns) * step, 6541000 + Math.floor(index / columns) * step],
    isPlanned: true
  }));

test.each([
  ['one point', createGrid(1, 1, 0), 15],
  ['twelve piles', createGrid(4, 3, 6), 150],
  ['300 piles', createGrid(20, 15, 6), 750],
  ['a road going north', createGrid(1, 100, 20), 15_000]
])('%s fit on the page at a round scale', (_, points, scale) => {
  const layout = layOutPlan(points);
  expect(layout.scale).toBe(scale);
  expect(layout.height).toBeLessThanOrEqual(220);
  for (const {place} of points) {
    const [x, y] = layout.toPaper(place);
    expect(layout.isDrawn(place)).toBe(true);
    expect(Math.min(x, y, PLAN_WIDTH - x, layout.height - y)).toBeGreaterThan(12);
  }
});

test('north is up, and 6 m is 40 mm at 1:150', () => {
  const points = createGrid(4, 3, 6);
  const [first, northEast] = [0, 5].map(index => layOutPlan(points).toPaper(points[index].place));
  expect(northEast).toEqual([expect.closeTo(first[0] + 40), expect.closeTo(first[1] - 40)]);
});

test('a distant control point is left out, but a second site is not', () => {
  const site = createGrid(4, 3, 6);
  const control = {place: [313000, 6541000], isPlanned: true};
  const layout = layOutPlan([...site, control]);
  expect([layout.scale, layout.isDrawn(control.place)]).toEqual([150, false]);
  const other = site.map(({place: [east, north]}) => ({...control, place: [east + 1000, north]}));
  expect(layOutPlan([...site, ...other]).isDrawn(other[0].place)).toBe(true);
});

test('a gross error does not shrink the other arrows, and no arrow is smaller than life', () => {
  const layout = layOutPlan(createGrid(4, 3, 6));
  const scale = deviations => scaleArrows(layout, deviations, 0.05);
  expect(scale([0.01, 0.02, 0.03, 0.1])).toMatchObject({exaggeration: 20, sample: 0.1});
  expect(scale([0.01, 0.02, 0.03, 25]).exaggeration).toBe(20);
  expect(scale([200, 200]).exaggeration).toBe(1);
  expect(scaleArrows(layout, [], null).exaggeration).toBeLessThan(Infinity);
});

test('a label avoids obstacles, earlier labels and the frame, or is left out', () => {
  const label = {at: [10, 10], width: 6, height: 2, gap: 2};
  const [above, below] = [
    [7, 6, 13, 8],
    [7, 12, 13, 14]
  ];
  const narrow = [6, 0, 14, 20];
  expect(placeLabels([label, label, label], [], narrow)).toEqual([above, below, null]);
  expect(placeLabels([{...label, width: 99, fallback: label}], [], narrow)).toEqual([above]);
  expect(placeLabels([label], [[9, 5, 11, 7]], narrow)).toEqual([below]);
});
