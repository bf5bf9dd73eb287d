// Model-written bokmål.
export {card} from './card.js';
export {codes} from './codes.js';
export {common} from './common.js';
export {compare} from './compare.js';
export {exports} from './exports.js';
export {lists} from './lists.js';
export {map} from './map.js';
export {measure} from './measure.js';
export {open} from './open.js';
export {overview} from './overview.js';
export {panel} from './panel.js';
export {placement} from './placement.js';
export {rows} from './rows.js';
export {search} from './search.js';
export {setUps} from './set-ups.js';
