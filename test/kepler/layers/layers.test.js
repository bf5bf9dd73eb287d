import {
  addDataToMap,
  layerToggleVisibility,
  layerVisConfigChange,
  layerVisualChannelConfigChange,
  updateMap
} from '@kepler.gl/actions';
import {LayerClasses} from '@kepler.gl/layers';
import {processCsvData} from '@kepler.gl/processors';
import {KeplerGlSchema} from '@kepler.gl/schemas';
import {getViewportFromMapState} from '@kepler.gl/utils';
import {withKofLayers} from 'loaders.gl-kof/kepler';
import {createTerrain, line, point, ring, survey} from '../../browser/layers-surveys.js';
import {createMaps} from '../store.js';
import {render} from './drawing.js';

const createMap = (layerClasses = withKofLayers(LayerClasses)) =>
  createMaps({}, ['map'], {layerClasses, loadOptions: {kof: {vertices: true}}})[0];

async function showSurvey(...rows) {
  const map = createMap();
  await map.drop({'site.kof': survey(...rows)});
  return map;
}

const readColors = map => {
  const {data, getFillColor} = render(map).find(({id}) => id.endsWith('-points'));
  return data.map(dot => getFillColor(dot));
};

function colorBy(map, name) {
  const colorField = map.listDatasets()[0].fields.find(field => field.name === name) ?? null;
  return map.send(layerVisualChannelConfigChange(map.listLayers()[0], {colorField}, 'color'));
}

test('withKofLayers keeps the other classes, can be repeated, and says what it needs', () => {
  const classes = withKofLayers(LayerClasses);
  expect({...classes, point: LayerClasses.point, geojson: LayerClasses.geojson}).toEqual(
    LayerClasses
  );
  expect(withKofLayers(classes)).toBe(classes);
  expect(() => withKofLayers()).toThrow('needs LayerClasses');
});

test('other datasets are drawn, set and saved as by the built-in classes', async () => {
  const csv =
    'name,fcode,height,lat,lng,_geojson\nA,X,5,60,9,"LINESTRING (9 60, 9.1 60.1)"\nB,Y,9,60.1,9.1,';
  const color = [1, 2, 3];
  const layers = [
    {
      id: 'p',
      type: 'point',
      config: {
        dataId: 'd',
        color,
        columns: {lat: 'lat', lng: 'lng'},
        textLabel: [{field: {name: 'name'}}]
      }
    },
    {id: 'g', type: 'geojson', config: {dataId: 'd', color, columns: {geojson: '_geojson'}}}
  ];
  const describe = async classes => {
    const map = createMap(classes);
    await map.send(
      addDataToMap({
        datasets: {info: {id: 'd'}, data: processCsvData(csv)},
        config: {visState: {layers}}
      })
    );
    await colorBy(map, 'height');
    await map.send(updateMap({pitch: 50}));
    return {
      drawn: JSON.stringify(render(map)),
      saved: JSON.parse(map.save()).config,
      keys: map
        .listLayers()
        .map(({config}) => [Object.keys(config), Object.keys(config.visConfig)]),
      settings: map.listLayers().map(layer => layer.visConfigSettings),
      legend: JSON.stringify(map.listLayers().map(layer => layer.getLegendVisualChannels()))
    };
  };
  const builtIn = await describe(LayerClasses);
  expect(JSON.parse(builtIn.drawn)).toHaveLength(3);
  expect(await describe()).toEqual(builtIn);
});

test('sizes in pixels are saved and loaded', async () => {
  const map = await showSurvey(
    line([point('A', 'L', 0, 0), point('B', 'L', 9, 9)]),
    point('P', 'P', 5, 0)
  );
  await map.send(layerVisConfigChange(map.listLayers()[0], {pixelRadius: 9}));
  await map.send(layerVisConfigChange(map.listLayers()[1], {pixelWidth: 5}));
  const {datasets, config} = JSON.parse(map.save());
  const reopened = createMap();
  await reopened.send(addDataToMap(KeplerGlSchema.load(datasets, config)));
  const [lines, dots] = render(reopened);
  expect(lines).toMatchObject({lineWidthUnits: 'pixels', lineWidthScale: 5});
  expect(dots.getRadius(dots.data.at(-1)) * dots.radiusScale).toBe(9);
});

describe('colours', () => {
  test('thirty codes get thirty colours that are well apart', async () => {
    const colors = readColors(
      await showSurvey(
        Array.from({length: 30}, (_, index) => point('P', `${7000 + index}`, index, 0))
      )
    );
    const distances = colors.flatMap((a, index) =>
      colors.slice(0, index).map(b => Math.hypot(...a.map((value, channel) => value - b[channel])))
    );
    expect(colors).toHaveLength(30);
    expect(Math.min(...distances)).toBeGreaterThan(40);
  });

  test('a code has one colour in both layers, and the lines have one legend block', async () => {
    const map = await showSurvey(
      point('P', 'A', 5, 5),
      ring([point('1', 'B', 0, 0), point('2', 'B', 9, 0), point('3', 'B', 9, 9)])
    );
    const [points, lines] = map.listLayers();
    expect(lines.config.visConfig.strokeColorRange.colorMap).toEqual([
      points.config.visConfig.colorRange.colorMap[1]
    ]);
    expect(Object.keys(lines.getLegendVisualChannels()).filter(key => /color/i.test(key))).toEqual([
      'strokeColor'
    ]);
  });

  test('heights go from dark to light, a point without one stays in sight, and the codes come back', async () => {
    const map = await showSurvey(
      [1, 3, 5, 7, 9, undefined].map((height, index) =>
        point(`P${index}`, `C${index}`, index, 0, height)
      )
    );
    const [layer] = map.listLayers();
    const {colorRange} = layer.config.visConfig;
    const colorMap = [[['C0'], '#010203'], ...colorRange.colorMap.slice(1)];
    await map.send(layerVisConfigChange(layer, {colorRange: {...colorRange, colorMap}}));
    const byCode = readColors(map);
    expect(byCode[0]).toEqual([1, 2, 3]);

    await colorBy(map, 'height');
    const lightness = readColors(map)
      .slice(0, 5)
      .map(([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue);
    expect(lightness).toEqual([...new Set(lightness)].sort((a, b) => a - b));
    expect(readColors(map)[5]).toEqual([127, 143, 166]);

    await colorBy(map, 'name');
    expect(new Set(readColors(map).map(String)).size).toBe(6);
    await colorBy(map, null);
    await colorBy(map, 'fcode');
    expect(readColors(map)).toEqual(byCode);
  });
});

test.each([
  ['the lowest', [104, 100, 130], [4, 0, 30]],
  ['sea level, where it is near', [0, 2, 5], [0, 2, 5]],
  ['below the sea', [-12, -2, 0], [0, 10, 12]],
  ['not 0.000 on a hill', [0, 0, 0, 101, 100], [0, 0, 0, 1, 0]],
  ['not a stray', [-999, 101, 100, 102], [0, 1, 0, 2]],
  ['nothing without heights', [undefined, undefined], [0, 0]]
])('the ground of a tilted map is %s', async (_, heights, expected) => {
  const map = await showSurvey(heights.map((height, index) => point('P', 'P', index, 0, height)));
  expect(render(map, {pitch: 40})[0].data.map(({position}) => position[2])).toEqual(expected);
});

test('a file from another site has its own ground', async () => {
  const map = createMap();
  await map.drop({
    'coast.kof': survey(point('A', 'P', 0, 0, 3)),
    'hill.kof': survey(point('B', 'P', 9000, 0, 900))
  });
  const dots = render(map, {pitch: 40}).filter(({id}) => id.endsWith('-points'));
  expect(dots.map(({data}) => data[0].position[2])).toEqual([0, 0]);
});

describe('labels', () => {
  /** Each label's box on the screen, by kepler.gl's own projection and the font's proportions. */
  function measureLabels(map, view) {
    const viewport = getViewportFromMapState({...map.getState().mapState, ...view});
    const texts = render(map, view).filter(({id}) => id.includes('-label-'));
    return texts.flatMap(({data, getText, getPixelOffset}) =>
      data.map(label => {
        const [x, y] = viewport.project(label.position);
        const [right, down] = getPixelOffset(label).map(pixels => pixels / label.depth);
        const text = getText(label);
        return {text, x: x + right, y: y + down, width: 7.2 * text.length};
      })
    );
  }
  const isOnScreen = ({x, y}) => x > 0 && x < 1280 && y > 0 && y < 800;
  const countOverlaps = labels =>
    labels.filter(a =>
      labels.some(
        b => a !== b && Math.abs(a.y - b.y) < 14.4 && a.x < b.x + b.width && b.x < a.x + a.width
      )
    ).length;

  test('of 32,000 points are apart at every zoom and tilt, and a pan changes none', async () => {
    const map = createMap();
    await map.drop({'terrain.kof': createTerrain(0.4)});
    const {longitude, zoom: fitted} = map.getState().mapState;
    for (const zoom of [fitted - 0.5, fitted + 1.5, fitted + 4]) {
      // Much nearer, and the camera would be inside the hill.
      const tilted = measureLabels(map, {
        zoom: Math.min(zoom, fitted + 1.5),
        pitch: 55,
        bearing: 130
      });
      const before = measureLabels(map, {zoom});
      const after = measureLabels(map, {zoom, longitude: longitude + (83 * 360) / 512 / 2 ** zoom});
      expect(Math.min(tilted.length, before.length)).toBeGreaterThan(20);
      expect([tilted, before, after].map(countOverlaps)).toEqual([0, 0, 0]);
      const list = (labels, shift) =>
        labels
          .map(label => ({...label, x: label.x + shift}))
          .filter(isOnScreen)
          .map(({text, x, y}) => `${text} ${x.toFixed(1)} ${y.toFixed(1)}`)
          .sort();
      expect(list(after, 83)).toEqual(list(before, 0));
    }
  });

  test.each([{}, {bearing: 90}, {bearing: 200, pitch: 50}])(
    'of vertices keep off their own line, in the view %j',
    async view => {
      const corners = [
        [0, 0],
        [30, 0],
        [30, 20],
        [15, 12],
        [0, 20]
      ];
      const map = await showSurvey(
        ring(corners.map((at, index) => point(`H${index}`, 'HUS', ...at)))
      );
      const viewport = getViewportFromMapState({...map.getState().mapState, ...view});
      const [{geometry}] = render(map, view).find(({id}) => id.endsWith('-lines')).data;
      const ends = geometry.coordinates[0].map(position => viewport.project(position));
      const outline = ends
        .slice(1)
        .flatMap((to, index) =>
          Array.from({length: 500}, (_, step) =>
            [0, 1].map(axis => to[axis] + ((ends[index][axis] - to[axis]) * step) / 500)
          )
        );
      const labels = measureLabels(map, view);
      expect(labels).toHaveLength(corners.length);
      const isOnLine = ({x, y, width}) =>
        outline.some(
          ([across, down]) => across > x && across < x + width && Math.abs(down - y) < 7
        );
      expect(labels.filter(isOnLine)).toEqual([]);
    }
  );

  test('cost no pass over the rows when a file arrives', async () => {
    const map = await showSurvey(point('A', 'P', 0, 0), point('B', 'P', 9, 9));
    const [layer] = map.listLayers();
    const read = jest.spyOn(layer.config.textLabel[0].field, 'valueAccessor');
    layer.formatLayerData(map.getState().visState.datasets);
    expect(read).not.toHaveBeenCalled();
    expect(measureLabels(map)).toHaveLength(2);
    expect(read).toHaveBeenCalled();
  });

  test('of a hidden layer leave their room to others', async () => {
    const map = createMap();
    const file = prefix => survey([1, 2].map(number => point(`${prefix}${number}`, 'P', 0, 0)));
    await map.drop({'a.kof': file('A'), 'b.kof': file('B')});
    const listTexts = () => measureLabels(map).map(({text}) => text);
    const [first] = listTexts();
    const layer = map
      .listLayers()
      .find(({config}) => config.label.startsWith(first[0].toLowerCase()));
    await map.send(layerToggleVisibility(layer.id, false));
    expect(listTexts()).toEqual(first[0] === 'A' ? ['B1', 'B2'] : ['A1', 'A2']);
  });
});
