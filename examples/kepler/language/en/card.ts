export const card = {
  label: 'Marked point',
  point: 'Point',
  copy: 'Copy the point',
  copied: 'Copied',
  copyFailed: 'The browser would not copy. Select the text instead.',
  ellipsoidal: 'ellipsoidal height'
};
