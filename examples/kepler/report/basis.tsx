import type {ReactElement} from 'react';
import {listDeviations} from '../compare/compared-points.js';
import {SIDES, type Result} from '../compare/comparison.js';
import {
  listComparisonWarnings,
  listFileWarnings,
  listFilters,
  nameHeightSystems
} from '../compare/notes.js';
import {getTexts, useTexts} from '../language/texts.js';
import {formatDate} from '../panel/overview.js';
import {isGuess, nameGrid, type Survey} from '../surveys/survey.js';
import {formatLength} from './format.js';

/** What the result rests on: the files, their systems, the tolerances, filters and warnings. */
export function Basis({result}: {result: Result}): ReactElement {
  const {compare, overview, report: texts} = useTexts();
  const files = SIDES.map(side => result.files[side]);
  const {horizontal = null, height = null} = result.tolerances ?? {};
  const format = (metres: number | null): string | null =>
    metres === null ? null : formatLength(metres);
  const fileRows: [string, string[]][] = [
    [texts.file, files.map(nameFile)],
    [overview.job, files.map(describeJob)],
    [texts.coordinateSystem, files.map(nameCoordinateSystems)],
    [texts.heightSystem, files.map(nameHeightSystems)]
  ];
  const rows: [string, string[]][] = [
    [
      texts.tolerances,
      [`${texts.horizontalLimit(format(horizontal))} ${texts.heightLimit(format(height))}`]
    ],
    [texts.method, [describeMethod(result)]],
    [texts.filters, listFilters(result)],
    [texts.warnings, [...listComparisonWarnings(result), ...listFileWarnings(result)]]
  ];
  return (
    <table className="basis">
      <tbody>
        <tr>
          <td />
          {SIDES.map(side => (
            <th key={side} scope="col">
              {compare[side]}
            </th>
          ))}
        </tr>
        {fileRows
          .filter(([, cells]) => cells.some(Boolean))
          .map(([name, cells]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {cells.map((cell, index) => (
                <td key={index}>{cell}</td>
              ))}
            </tr>
          ))}
        {rows.map(([name, paragraphs]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td colSpan={2}>
              {paragraphs.length === 0 && texts.none}
              {paragraphs.map((text, index) => (
                <p key={index}>{text}</p>
              ))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** An edited file is not the one that the client has under that name, so the report says so. */
function nameFile({label, source}: Survey): string {
  const count = source?.draft.edits.length;
  return count ? `${label} (${getTexts().report.edited(count)})` : label;
}

function describeJob({table: {metadata}}: Survey): string {
  const {header} = metadata;
  return [header?.job, formatDate(header), header?.observer].filter(Boolean).join(', ');
}

function nameCoordinateSystems(survey: Survey): string {
  const {common, placement} = getTexts();
  const {crs, parts} = survey.table.metadata;
  if (!crs) return common.localGrid;
  const details = [
    ...(crs.id.startsWith('EPSG:') ? [crs.id] : []),
    ...(isGuess(survey) ? [common.guess] : [])
  ];
  const name = common.system(crs.name) + (details.length > 0 ? ` (${details.join(', ')})` : '');
  const others = new Set(parts.flatMap(part => (part.crs && part.crs !== crs.id ? part.crs : [])));
  return others.size > 0 ? `${name}. ${placement.laterRows([...others].join(', '))}` : name;
}

function describeMethod({files, grid, options, points}: Result): string {
  const {compare, report: texts} = getTexts();
  const hasHeights = points.some(each => listDeviations(each).some(({height}) => height !== null));
  const isAssumed = SIDES.some(side =>
    nameHeightSystems(files[side]).includes(compare.heights.notStated)
  );
  const sentences = [
    options.within === undefined
      ? texts.pairedByName
      : texts.pairedByPosition(formatLength(options.within)),
    texts.computedIn(nameGrid(grid)),
    points.some(({measurements}) => measurements.length > 1) && texts.repeats,
    hasHeights && isAssumed && texts.heightsAssumed
  ];
  return sentences.filter(Boolean).join(' ');
}
