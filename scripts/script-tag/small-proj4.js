// What the script tag has in place of proj4's own entry: the members that src/ uses, and the
// projections of national grids. World maps, MGRS and the reading of grid files would add 15 kB.
import core from 'proj4/lib/core.js';
import defs from 'proj4/lib/defs.js';
import Proj from 'proj4/lib/Proj.js';
import aea from 'proj4/lib/projections/aea.js';
import cass from 'proj4/lib/projections/cass.js';
import etmerc from 'proj4/lib/projections/etmerc.js';
import geocent from 'proj4/lib/projections/geocent.js';
import laea from 'proj4/lib/projections/laea.js';
import lcc from 'proj4/lib/projections/lcc.js';
import stere from 'proj4/lib/projections/stere.js';
import sterea from 'proj4/lib/projections/sterea.js';
import tmerc from 'proj4/lib/projections/tmerc.js';
import tmercApprox from 'proj4/lib/projections/tmerc_approx.js';
import utm from 'proj4/lib/projections/utm.js';

const PROJECTIONS = [tmerc, tmercApprox, etmerc, utm, lcc, laea, aea, stere, sterea, cass, geocent];
for (const projection of PROJECTIONS) Proj.projections.add(projection);

export default Object.assign(core, {Proj, defs});
