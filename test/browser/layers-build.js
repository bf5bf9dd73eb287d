// Builds layers-page.js into build/layers. It runs in a process of its own, outside jest's module system.
import {OWN_ENTRIES} from '../../examples/kepler/bundling/aliases.js';
import {bundle} from './bundle.js';

await bundle({
  entry: 'test/browser/layers-page.js',
  outfile: 'build/layers/page.js',
  aliases: OWN_ENTRIES
});
