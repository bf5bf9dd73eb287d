import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import {createNodeResolver, importX} from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Data flows one way: each of these imports only from those before it. */
const LAYERS = [
  ...['problems', 'crs', 'text', 'repair', 'dialect', 'records', 'sections', 'placing', 'stations'],
  ...['checks', 'geometry', 'table', 'reader', 'writer', 'arrow', 'surveys', 'convert', 'kepler']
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
    rules: {'import-x/no-cycle': ['error', {includeTypes: true, ignoreExternal: true}]}
  },
  LAYERS.slice(0, -1).map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {patterns: LAYERS.slice(index + 1).map(later => `../**/${later}/*`)}
      ]
    }
  }))
);
