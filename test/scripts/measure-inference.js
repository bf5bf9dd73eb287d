// Prints how often the guess of a UTM zone is right, on a grid over Norway.
// Run: npm run build && node test/scripts/measure-inference.js
import {getOfficialZone, listPlacesInNorway, measureInference} from '../helpers/inference-grid.js';

const places = listPlacesInNorway(0.05);
const results = {};
for (const zone of [32, 33, 35]) {
  const inZone = places.filter(place => getOfficialZone(place) === zone);
  results[`UTM ${zone} where it is official`] = measureInference(inZone, () => zone);
}
results['the official zone, everywhere'] = measureInference(places, getOfficialZone);
results['UTM 33, everywhere'] = measureInference(places, () => 33);
for (const tally of Object.values(results)) {
  tally['% right'] = Number(((100 * tally.right) / tally.places).toFixed(1));
}
console.table(results);
