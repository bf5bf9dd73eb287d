export {pickExamples} from '../problems/examples.js';
