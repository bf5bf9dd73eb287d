import {updateMap} from '@kepler.gl/actions';
import {onViewPortChange} from '@kepler.gl/utils';
import {at, survey} from '../helpers/kof.js';
import {createMaps} from './store.js';

const SMALL_SITE = survey(at(0, 0), at(2, 2));

/** What a mounted map does when it is moved: deck.gl fills in its default, and kepler.gl passes it on. */
function move(map) {
  const {maxZoom = 20} = map.getState().mapState;
  onViewPortChange({zoom: 10, maxZoom}, view => map.send(updateMap(view)));
}

const setLimit = maxZoom => map => map.send(updateMap({maxZoom}));

test.each([
  ['no limit', {}, [], 24],
  ["deck.gl's default", {}, [move, move], 24],
  ["an app's initial 20", {maxZoom: 20}, [move], 20],
  ["an app's 20 before the default", {}, [setLimit(20), move], 20],
  ["an app's 20 after the default", {}, [move, setLimit(20), move], 20],
  ["an app's 22", {}, [move, setLimit(22), move], 22]
])('the limit on zoom after %s', async (_, mapState, steps, maxZoom) => {
  const [map] = createMaps({}, ['map'], {}, mapState);
  for (const step of steps) await step(map);
  await map.drop({'site.kof': SMALL_SITE});
  expect(map.getState().mapState).toMatchObject({maxZoom, zoom: Math.min(maxZoom, 21)});
});

test('built-in dots have their size under a limit that stops the fit', async () => {
  const readRadius = async maxZoom => {
    const [map] = createMaps({}, ['map'], {}, {maxZoom});
    await map.drop({'site.kof': SMALL_SITE});
    return map.findLayer('point').config.visConfig.radius;
  };
  expect((await readRadius(18)) / (await readRadius(21))).toBeCloseTo(8);
});
