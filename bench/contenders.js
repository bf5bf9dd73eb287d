// Each reader is imported on demand, so that a fresh process loads only its own.
import {importEntry} from './builds.js';
import {createCsv, createGeoJson, KOF_INPUTS} from './inputs.js';

const decode = bytes => new TextDecoder().decode(bytes);

/** Without core, whose first call in Node spends longer on loading `Response` than we on a file. */
async function useLoader(build, entry, name, count) {
  const {[name]: loader} = await importEntry(build, entry);
  return bytes => count(loader.parseSync(bytes));
}

/**
 * `create` makes the input. `start` takes the folder of a build, and gives a function from the
 * input's bytes to the number of rows read.
 */
export const CONTENDERS = {
  ...Object.fromEntries(
    Object.entries(KOF_INPUTS).map(([input, create]) => [
      `KOFLoader, ${input}`,
      {
        create,
        start: build =>
          useLoader(
            build,
            '.',
            'KOFLoader',
            ({metadata: {counts}}) => counts.positions + counts.lineCodes
          )
      }
    ])
  ),
  'KOFArrowLoader, clean points': {
    create: KOF_INPUTS['clean points'],
    start: build => useLoader(build, 'arrow', 'KOFArrowLoader', ({data}) => data.numRows)
  },
  'JSON.parse': {
    create: createGeoJson,
    start: () => bytes => JSON.parse(decode(bytes)).features.length
  },
  uDSV: {
    create: createCsv,
    start: async () => {
      const {inferSchema, initParser} = await import('udsv');
      return bytes => {
        const text = decode(bytes);
        return initParser(inferSchema(text)).typedArrs(text).length;
      };
    }
  }
};
