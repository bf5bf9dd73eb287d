// Takes 4 kB more off the script tag, gzipped, than Rolldown's own minifier does alone.
import {readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {minify} from '@swc/core';
import {minifySync, parseSync, Visitor} from 'rolldown/utils';

function readCode(folder, pattern) {
  return readdirSync(folder, {recursive: true})
    .filter(name => pattern.test(name))
    .map(name => readFileSync(join(folder, name), 'utf8').replace(/\/\*.*?\*\//gs, ''));
}

const findFolder = specifier => dirname(fileURLToPath(import.meta.resolve(specifier)));

/** Without the words of strings and comments, which are no names. */
function listIdentifiers(code) {
  const names = [];
  new Visitor({Identifier: ({name}) => names.push(name)}).visit(parseSync('code.ts', code).program);
  return names;
}

/** Code that has every name which can be seen from outside the bundle. */
function readOutside(modules) {
  const dependencies = Object.keys(modules).filter(id => id.includes('node_modules'));
  return [
    ...dependencies.map(id => modules[id].code),
    // JavaScript, such as `push`, and a worker's part of the web platform. We touch no page.
    ...readCode(findFolder('typescript'), /^lib\.(es.*|webworker)\.d\.ts$/),
    ...readCode(findFolder('@loaders.gl/loader-utils'), /^(loader|writer)-types\.d\.ts$/),
    // The root entry's interface, which is built before the script tag.
    ...readCode(join(import.meta.dirname, '../../dist/esm'), /^(index|chunks.*)\.d\.ts$/),
    // The values in a problem's `details`.
    ...readCode(join(import.meta.dirname, '../../src/problems'), /\.ts$/).flatMap(listIdentifiers)
  ].join('\n');
}

/**
 * The names of members that the bundle both sets and reads, and that nothing outside it knows. A
 * name that is also known as text is kept: a string, a key of a constant table, or the name of a
 * group in a regular expression, such as `(?<zone>…)`.
 */
function findInnerNames(code, outside) {
  const kept = new Set([...outside.match(/\w+/g), ...code.match(/(?<=\(\?<)\w+/g)]);
  const set = new Set();
  const read = new Set();
  const addKeys = (names, {properties = []}) => properties.forEach(({key}) => names.add(key?.name));
  new Visitor({
    Literal: ({value}) => kept.add(value),
    VariableDeclarator: ({id, init}) => /^[A-Z]/.test(id.name ?? '') && addKeys(kept, init ?? {}),
    ObjectExpression: node => addKeys(set, node),
    MethodDefinition: ({key}) => set.add(key.name),
    AssignmentExpression: ({left}) => set.add(left.property?.name),
    ObjectPattern: node => addKeys(read, node),
    MemberExpression: ({computed, property}) => computed || read.add(property.name)
  }).visit(parseSync('bundle.js', code).program);
  return [...set].filter(name => name && read.has(name) && !kept.has(name));
}

const shortenInnerNames = {
  name: 'shorten-inner-names',
  renderChunk(code, {modules}) {
    const names = findInnerNames(code, readOutside(modules));
    const include = RegExp(`^(${names.join('|')})$`);
    const codegen = {legalComments: 'inline'};
    return minifySync('bundle.js', code, {mangleProps: {include}, codegen, sourcemap: true});
  }
};

/** Unlike Rolldown, swc puts a function that is called once in the place of its call. */
const inlineFunctions = {
  name: 'inline-functions',
  renderChunk: code =>
    minify(code, {
      ecma: 2022,
      module: false,
      compress: {passes: 3},
      format: {comments: 'some'},
      sourceMap: true
    })
};

export const SQUEEZE_PLUGINS = [shortenInnerNames, inlineFunctions];
