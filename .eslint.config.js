import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import {createNodeResolver, importX} from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The stages of the reader, in the order that data flows through them. */
const STAGES = [
  ...['text', 'repair', 'dialect', 'records', 'sections'],
  ...['placing', 'stations', 'checks', 'geometry', 'table']
];

/** Each of these imports only from those before it. */
const FOLDERS = ['problems', 'crs', 'reader', 'writer', 'arrow', 'convert', 'kepler'];

const inSource = path => `${import.meta.dirname}/src/${path}`;

function importInOrder(folders) {
  return folders
    .slice(0, -1)
    .map((folder, index) => ({target: folder, from: folders.slice(index + 1)}));
}

const STAGE_FOLDERS = STAGES.map(stage => inSource(`reader/${stage}`));
const ZONES = [
  ...importInOrder(FOLDERS.map(inSource)),
  ...importInOrder(STAGE_FOLDERS),
  // The engine and the fast lane put the stages together, so no stage imports them.
  {target: STAGE_FOLDERS, from: inSource('reader'), except: [...STAGES, 'stage.ts']},
  // `surveys/` knows nothing of kepler.gl.
  {target: inSource('kepler/surveys'), from: inSource('kepler'), except: ['surveys']}
];

export default defineConfig(
  {ignores: ['dist', 'build']},
  js.configs.recommended,
  {rules: {eqeqeq: 'error', 'no-control-regex': 'off'}},
  {
    files: ['**/*.{js,cjs}'],
    languageOptions: {globals: {...globals.node, ...globals.browser}},
    rules: {'no-unused-vars': ['error', {ignoreRestSiblings: true}]}
  },
  {files: ['test/**'], languageOptions: {globals: globals.jest}},
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      'max-lines': ['error', 300]
    }
  },
  {
    files: ['**/*.{ts,tsx}'],
    plugins: {'import-x': importX},
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [
        createNodeResolver({extensionAlias: {'.js': ['.ts', '.tsx', '.js']}})
      ]
    },
    rules: {
      'import-x/no-cycle': ['error', {includeTypes: true, ignoreExternal: true}],
      'import-x/no-restricted-paths': ['error', {zones: ZONES}]
    }
  }
);
