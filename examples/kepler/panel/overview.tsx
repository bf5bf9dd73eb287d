import {addDataToMap} from '@kepler.gl/actions';
import type {KeplerTable} from '@kepler.gl/table';
import {load} from '@loaders.gl/core';
import {KOFLoader, type KOFCrs} from 'loaders.gl-kof';
import {kofToMapPayload, type KOFDatasetMetadata} from 'loaders.gl-kof/kepler';
import {useState, type ReactElement} from 'react';
import {CrsSelect} from '../ui/crs-select.js';
import {ExportButtons} from '../export/export-form.js';
import {Modal} from '../ui/modal.js';
import {sendToMap, sourceFiles} from '../map/map-store.js';

const REASONS: Record<KOFCrs['source'], string> = {
  option: 'as you chose',
  default: 'as you chose',
  header: 'as its header says',
  comment: 'as a comment in it says',
  'file-name': 'as its name says',
  inferred: 'which is a guess from the coordinates',
  gnss: 'as GNSS rows always are'
};

export function countWarnings({counts}: KOFDatasetMetadata): number {
  return Object.values(counts.warnings).reduce((sum, count) => sum + count, 0);
}

interface SurveyDialogProps {
  dataset: KeplerTable;
  onClose: () => void;
}

export function SurveyDialog({dataset, onClose}: SurveyDialogProps): ReactElement {
  const kof: KOFDatasetMetadata = dataset.metadata.kof;
  const {crs, counts, warnings} = kof;
  const unlisted = countWarnings(kof) - warnings.length;
  return (
    <Modal title={dataset.label} onClose={onClose}>
      {crs && (
        <p>
          {counts.features} features from {counts.rows} rows, read as <b>{crs.name}</b> ({crs.id}),{' '}
          {REASONS[crs.source]}.
          {crs.candidates.length > 0 && ` The numbers also fit ${crs.candidates.join(', ')}.`}
        </p>
      )}
      <Reread dataset={dataset} onClose={onClose} />
      <h3>{warnings.length > 0 ? 'Warnings' : 'No warnings'}</h3>
      <ul className="warnings">
        {warnings.map(({line, message}, index) => (
          <li key={index}>
            <b className="warning">Line {line}:</b> {message}
          </li>
        ))}
        {unlisted > 0 && <li>And {unlisted} more of the same kinds.</li>}
      </ul>
      <h3>Export what the filters show</h3>
      <ExportButtons dataset={dataset} />
      <div className="row end">
        <button onClick={onClose}>Close</button>
      </div>
    </Modal>
  );
}

function Reread({dataset: {id, label}, onClose}: SurveyDialogProps): ReactElement {
  const [sourceCrs, setSourceCrs] = useState('');
  const [error, setError] = useState('');
  const file = sourceFiles.get(id);
  if (!file) return <small>Drop the file again to read it in another system.</small>;

  async function reread(source: File): Promise<void> {
    const table = await load(source, KOFLoader, {kof: {sourceCrs}});
    if (table.features.length === 0) throw new Error('That system can hold none of the positions.');
    sendToMap(addDataToMap(kofToMapPayload(table, {id, label})));
    onClose();
  }

  return (
    <>
      <div className="row">
        <CrsSelect label="Another system" value={sourceCrs} onChange={setSourceCrs} />
        <button
          disabled={sourceCrs === ''}
          onClick={() => reread(file).catch((failure: Error) => setError(failure.message))}
        >
          Read again
        </button>
      </div>
      {error && (
        <p role="alert" className="warning">
          {error}
        </p>
      )}
    </>
  );
}
