// Stands in for a package that is imported and never used. Its importers call it and extend it as
// they load, as in `z.string().optional()`, so any member and any call gives the stand-in again.
const leftOut = new Proxy(function () {}, {
  get: (_, key) => (typeof key === 'symbol' ? undefined : leftOut),
  apply: () => leftOut
});

module.exports = leftOut;
