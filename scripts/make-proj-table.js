// Writes test/data/proj-table.json: positions in every built-in system, and where PROJ puts them.
// Needs cs2cs (Debian's proj-bin). Run: npm run build && node scripts/make-proj-table.js
import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {listCrs} from 'loaders.gl-kof';

/** PROJ picks among many ED50 shifts by place. We use EPSG:1139 everywhere. */
const ED50 = '+ellps=intl +towgs84=-87,-95,-120';

function spell({id, name}) {
  if (!name.startsWith('ED50')) return `+init=${id.toLowerCase()}`;
  return name.includes('UTM') ? `+proj=utm +zone=${id.slice(-2)} ${ED50}` : `+proj=longlat ${ED50}`;
}

/** With "+init", cs2cs has east before north in every system. */
function convert(from, to, positions, decimals) {
  const parameters = ['-f', `%.${decimals}f`, ...from.split(' '), '+to', ...to.split(' ')];
  const input = positions.map(position => `${position.join(' ')}\n`).join('');
  const rows = execFileSync('cs2cs', parameters, {input, encoding: 'utf8'}).trim().split('\n');
  return rows.map(text => text.split(/\s+/, 2).map(Number));
}

function listPlaces({name, area: [west, south, east, north]}) {
  // Bergen, Tromsø and Vardø, since zones 32, 33 and 35 are used far beyond their width.
  if (east - west > 10)
    return [
      [5.32, 60.39],
      [18.96, 69.65],
      [31.1, 70.37]
    ];
  const [low, high] = name.includes('UTM') ? [58, 71] : [south, north];
  const steps = name.startsWith('NGO') ? [0.45, 0.5, 0.55] : [0.1, 0.5, 0.9];
  return steps.map(step => [west + step * (east - west), low + step * (high - low)]);
}

const WGS84 = '+init=epsg:4326';
const entries = listCrs().map(system => {
  const decimals = system.name.includes('degrees') ? 8 : 3;
  const grid = convert(WGS84, spell(system), listPlaces(system), decimals);
  const wgs84 = convert(spell(system), WGS84, grid, 10);
  return `"${system.id}": ${JSON.stringify(grid.map((position, index) => [...position, ...wgs84[index]]))}`;
});
writeFileSync('test/data/proj-table.json', `{\n${entries.join(',\n')}\n}\n`);
