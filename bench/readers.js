// Each reader is imported on demand, so that a new process loads only its own.
const decode = bytes => new TextDecoder().decode(bytes);
const countRows = ({metadata: {counts}}) => counts.positions + counts.lineCodes;

/** Each imports a reader, and gives a function from a file's bytes to the number of rows read. */
export const READERS = {
  async parseKOF() {
    const {parseKOF} = await import('loaders.gl-kof');
    return bytes => countRows(parseKOF(bytes));
  },
  async 'core and KOFLoader'() {
    const {parse} = await import('@loaders.gl/core');
    const {KOFLoader} = await import('loaders.gl-kof');
    return async bytes => countRows(await parse(bytes, KOFLoader));
  },
  async KOFArrowLoader() {
    const {KOFArrowLoader} = await import('loaders.gl-kof/arrow');
    return bytes => KOFArrowLoader.parseSync(bytes).data.numRows;
  },
  'JSON.parse': () => bytes => JSON.parse(decode(bytes)).features.length,
  async uDSV() {
    const {inferSchema, initParser} = await import('udsv');
    return bytes => {
      const text = decode(bytes);
      return initParser(inferSchema(text)).typedArrs(text).length;
    };
  }
};
