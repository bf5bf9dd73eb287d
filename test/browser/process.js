// kepler.gl's dependencies expect Node's `process`.
export {default as process} from 'process/browser.js';
