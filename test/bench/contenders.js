import {parse} from '@loaders.gl/core';
import {CSVLoader} from '@loaders.gl/csv';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {KOFArrowLoader} from 'loaders.gl-kof/arrow';
import {inferSchema, initParser} from 'udsv';
import {createCsv, KOF_INPUTS} from './inputs.js';

const toArrayBuffer = buffer => new Uint8Array(buffer).buffer;
const createKof = (input, count) => toArrayBuffer(KOF_INPUTS[input](count));

function createGeoJson(count) {
  const features = parseKOF(createKof('clean points', count)).features.map(
    ({type, geometry, properties: {name, fcode}}) => ({type, geometry, properties: {name, fcode}})
  );
  // Through bytes, so that the text is flat, as it is when it comes from a file.
  return Buffer.from(JSON.stringify({type: 'FeatureCollection', features})).toString();
}

/** What any reader must do to return our features, with nothing to read or reproject. */
function allocateFeatures(count) {
  const features = new Array(count);
  for (let index = 0; index < count; index++) {
    const value = index + 0.5;
    const properties = {
      name: `P${index}`,
      fcode: '',
      lineNumber: index,
      northing: value,
      easting: value,
      height: value
    };
    features[index] = {
      type: 'Feature',
      geometry: {type: 'Point', coordinates: [value, value, value]},
      properties
    };
  }
  return features.length;
}

/** `prepare` makes the input, untimed. `read` returns how many rows it read. */
export const CONTENDERS = {
  ...Object.fromEntries(
    Object.keys(KOF_INPUTS).map(input => [
      `KOFLoader, ${input}`,
      {
        prepare: count => createKof(input, count),
        read: async bytes => {
          const {counts} = (await parse(bytes, KOFLoader)).metadata;
          return counts.positions + counts.lineCodes;
        }
      }
    ])
  ),
  'KOFArrowLoader, clean points': {
    prepare: count => createKof('clean points', count),
    read: async bytes => (await parse(bytes, KOFArrowLoader)).data.numRows
  },
  'allocation alone': {prepare: String, read: count => allocateFeatures(Number(count))},
  'JSON.parse': {prepare: createGeoJson, read: text => JSON.parse(text).features.length},
  CSVLoader: {
    prepare: count => toArrayBuffer(createCsv(count)),
    read: async bytes => (await parse(bytes, CSVLoader)).data.length
  },
  uDSV: {
    prepare: count => createCsv(count).toString(),
    read: text => initParser(inferSchema(text)).typedArrs(text).length
  }
};
