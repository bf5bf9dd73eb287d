// Prints the gzipped size of the script tag, and of single imports in a bundler. Run: npm run size
import {THIS_BUILD} from './builds.js';
import {SIZES} from './sizes.js';

for (const [name, weigh] of Object.entries(SIZES))
  console.log(`${weigh(THIS_BUILD).toFixed(1).padStart(6)} kB  ${name}`);
