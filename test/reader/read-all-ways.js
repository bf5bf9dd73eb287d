import {parse, parseInBatches} from '@loaders.gl/core';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {KOFArrowLoader} from 'loaders.gl-kof/arrow';
import {at, collect, cutIntoChunks, listNames, toBytes} from '../helpers/kof.js';

/** Enough plain rows for the fast lane to take the rows that follow them. */
export const LANE_OPENING = Array.from({length: 1010}, (_, index) =>
  at(index % 9, index / 9, {name: `K${index}`})
);

/** Reads a file as a string, as bytes, in chunks and as Arrow, and asserts that they agree. */
export async function readAllWays(text, kof = {}) {
  const bytes = toBytes(text);
  const table = parseKOF(text, kof);
  const toResult = ({features, metadata: {warnings}}) => JSON.stringify({features, warnings});
  expect(toResult(parseKOF(bytes, kof))).toBe(toResult(table));

  const chunks = cutIntoChunks(bytes, [7, 900]);
  const batches = await collect(parseInBatches(chunks, KOFLoader, {kof, metadata: true}));
  const features = batches.flatMap(batch => batch.features ?? []);
  expect(toResult({...batches.at(-1).container, features})).toBe(toResult(table));

  const arrow = await parse(bytes.buffer, KOFArrowLoader, {kof});
  expect([...arrow.data.getChild('name')]).toEqual(listNames(table));
  expect(arrow.metadata.warnings).toEqual(table.metadata.warnings);
  return table;
}
