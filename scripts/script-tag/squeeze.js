// Takes 3 kB more off the script tag, gzipped, than Rolldown's own minifier does alone.
import {readdirSync, readFileSync} from 'node:fs';
import {minify} from '@swc/core';
import {minifySync, parseSync, Visitor} from 'rolldown/utils';

/** TypeScript's declarations have every name of JavaScript and the DOM, such as `push`. */
function readBuiltIns() {
  const folder = new URL('.', import.meta.resolve('typescript'));
  return readdirSync(folder)
    .filter(name => /^lib\.(es.*|dom)\.d\.ts$/.test(name))
    .map(name => readFileSync(new URL(name, folder), 'utf8').replace(/\/\*.*?\*\//gs, ''));
}

/**
 * The members of our classes that no code outside the bundle can know by name: fields that are only
 * reached through `this`, and methods that are only called. Any other use keeps a name as it is,
 * since it may then be an option, a part of a result, or a key that is looked up by text.
 */
function findInnerNames(code, codeOfOthers) {
  const members = new Set();
  const methods = new Set();
  const called = new Set();
  const callees = new Set();
  const kept = new Set(codeOfOthers.match(/\w+/g));
  new Visitor({
    MethodDefinition: ({key}) => methods.add(key.name),
    CallExpression: ({callee}) => callees.add(callee),
    MemberExpression(node) {
      if (node.computed) return;
      const isOwn = node.object.type === 'ThisExpression';
      (isOwn ? members : callees.has(node) ? called : kept).add(node.property.name);
    },
    Property: ({key}) => kept.add(key.name),
    Literal: ({value}) => kept.add(value)
  }).visit(parseSync('bundle.js', code).program);
  const fields = [...members].filter(name => !called.has(name));
  return [...fields, ...methods].filter(name => name && !kept.has(name));
}

const shortenInnerNames = {
  name: 'shorten-inner-names',
  renderChunk(code, {modules}) {
    const dependencies = Object.keys(modules).filter(id => id.includes('node_modules'));
    const others = [...dependencies.map(id => modules[id].code), ...readBuiltIns()];
    const include = RegExp(`^(${findInnerNames(code, others.join('\n')).join('|')})$`);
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
