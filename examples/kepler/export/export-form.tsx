import type {KeplerTable} from '@kepler.gl/table';
import {encodeSync} from '@loaders.gl/core';
import type {FeatureCollection} from 'geojson';
import {KOFWriter} from 'loaders.gl-kof';
import {useState, type ReactElement} from 'react';
import {listFilteredFeatures} from '../surveys/from-dataset.js';
import {useMap} from '../map/map-store.js';

const MAX_LISTED_LOSSES = 100;

function download(content: BlobPart, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], {type: 'application/octet-stream'}));
  link.download = fileName;
  link.click();
  URL.revokeObjectURL(link.href);
}

export function ExportButtons({dataset}: {dataset: KeplerTable}): ReactElement | null {
  const visState = useMap(map => map.visState);
  const [losses, setLosses] = useState<string[]>([]);
  if (!visState) return null;
  const getCollection = (): FeatureCollection => ({
    type: 'FeatureCollection',
    features: listFilteredFeatures(dataset, visState)
  });
  const baseName = `${dataset.label.replace(/\.kof$/i, '')}-export`;

  function exportKof(acceptsLosses: boolean): void {
    const found: string[] = [];
    const table = {...getCollection(), metadata: dataset.metadata.kof};
    const bytes = encodeSync(table, KOFWriter, {
      kof: {onWarning: ({message}) => found.push(message)}
    });
    setLosses(acceptsLosses ? [] : found);
    if (acceptsLosses || found.length === 0) download(bytes, `${baseName}.kof`);
  }

  return (
    <>
      <div className="row">
        <button onClick={() => exportKof(false)}>Export KOF</button>
        <button onClick={() => download(JSON.stringify(getCollection()), `${baseName}.geojson`)}>
          Export GeoJSON
        </button>
      </div>
      {losses.length > 0 && (
        <div role="alert">
          <h3 className="warning">KOF cannot hold everything ({losses.length} changes)</h3>
          <ul className="warnings">
            {losses.slice(0, MAX_LISTED_LOSSES).map((message, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
          <button onClick={() => exportKof(true)}>Export anyway</button>
        </div>
      )}
    </>
  );
}
