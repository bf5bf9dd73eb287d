// Compiles programs under `strict`, against the real types of kepler.gl and loaders.gl.
import {readFileSync} from 'node:fs';
import {resolve} from 'node:path';
import typescript from 'typescript';

const PROCESSOR = `
import type {processCsvData} from '@kepler.gl/processors';
import {processKofData} from 'loaders.gl-kof/kepler';

type Processor = (text: string) => ReturnType<typeof processCsvData>;
export const processor: Processor = processKofData;
// @ts-expect-error Shows that kepler.gl's type was found, and is no "any".
export const wrong: Processor = text => ({fields: processKofData(text).fields});
`;

/** The snippets of a page, as one program. */
function readSnippets(page) {
  const snippets = [...readFileSync(page, 'utf8').matchAll(/```js\n(.*?)```/gs)];
  expect(snippets.length).toBeGreaterThan(0);
  return ['declare const url: string;', ...snippets.map(([, code]) => code)].join('\n');
}

let listErrors;
beforeAll(() => {
  const sources = {
    [resolve('processor.ts')]: PROCESSOR,
    [resolve('readme.ts')]: readSnippets('README.md'),
    [resolve('guide.ts')]: readSnippets('docs/guides/kepler.md')
  };
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: typescript.ModuleKind.Preserve,
    paths: {
      'loaders.gl-kof': [resolve('src/index.ts')],
      'loaders.gl-kof/kepler': [resolve('src/kepler/index.ts')]
    }
  };
  const host = typescript.createCompilerHost(options);
  const {readFile} = host;
  host.readFile = name => sources[resolve(name)] ?? readFile(name);
  const program = typescript.createProgram(Object.keys(sources), options, host);
  listErrors = name =>
    program
      .getSemanticDiagnostics(program.getSourceFile(resolve(name)))
      .map(({messageText}) => typescript.flattenDiagnosticMessageText(messageText, '\n'));
});

test.each([
  ['processKofData has the type of a processor of @kepler.gl/processors', 'processor.ts'],
  ["the README's code compiles", 'readme.ts'],
  ["the kepler.gl guide's code compiles", 'guide.ts']
])('%s', (_, name) => {
  expect(listErrors(name)).toEqual([]);
});
