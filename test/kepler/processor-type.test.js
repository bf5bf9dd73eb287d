import {resolve} from 'node:path';
import typescript from 'typescript';

const PROGRAM = `
import type {addDataToMap} from '@kepler.gl/actions';
import type {processCsvData} from '@kepler.gl/processors';
import {kofToMapPayload, processKofData} from './src/kepler/index.js';

type Processor = (text: string) => ReturnType<typeof processCsvData>;
export const processor: Processor = processKofData;
// @ts-expect-error Shows that kepler.gl's type was found, and is no "any".
export const wrong: Processor = text => ({fields: processKofData(text).fields});
export const payload: Parameters<typeof addDataToMap>[0] = kofToMapPayload(null as never);
`;

test('processKofData has the type of a processor of @kepler.gl/processors', () => {
  const path = resolve('processor.ts');
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: typescript.ModuleKind.Preserve
  };
  const host = typescript.createCompilerHost(options);
  const {readFile} = host;
  host.readFile = name => (resolve(name) === path ? PROGRAM : readFile(name));
  const program = typescript.createProgram([path], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  expect(
    errors.map(({messageText}) => typescript.flattenDiagnosticMessageText(messageText, '\n'))
  ).toEqual([]);
});
