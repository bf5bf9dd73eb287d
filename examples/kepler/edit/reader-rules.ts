// The app must follow the reader's own rules, so they come from the package's source. A copy could
// drift from the reader, and an export would be a promise that only this app needs.
export {findColumn, getMetresPerUnit} from '../../../src/convert/read/headings.js';
export {getLayout, GRID_LAYOUT} from '../../../src/reader/dialect/layouts.js';
export {METRES_PER_FOOT} from '../../../src/reader/sections/section.js';
