import {formatCount} from '../../ui/format.js';

export const rows = {
  label: 'Rows of the file',
  warnings: 'Warnings',
  unlisted: (count: number) => `And ${formatCount(count, 'more warning')} of the same kinds.`,
  noFile: 'The file is not at hand. Drop it again to see its rows.'
};
