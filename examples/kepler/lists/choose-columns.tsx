// Asks which column is which, and reads the list with the answer.
import {KOFError} from 'loaders.gl-kof';
import {openKofFiles} from 'loaders.gl-kof/kepler';
import {sendToMap} from '../map/map-store.js';
import {dismissProblems, reportProblem, type Remedy} from '../open/problems.js';
import type {Survey} from '../surveys/survey.js';
import {ask} from '../ui/modal.js';
import {HEAD_BYTES} from './choose-reader.js';
import {ColumnsDialog, type ColumnsRequest} from './columns-dialog.js';
import {findIndices, NO_COLUMNS, type ColumnIndices} from './columns.js';

/** Dropped files whose columns the user then chose. They too may have the name of an open file. */
export const lateDrops = new WeakSet<File>();

/** Returns a "Choose the columns" action, if the error is that no coordinate columns were found. */
export function offerColumns(file: File, error: unknown): Remedy | undefined {
  const headings = error instanceof KOFError ? error.details?.headings : null;
  if (!Array.isArray(headings) || headings.length < 2) return undefined;
  return {
    label: texts => texts.lists.choose,
    async apply() {
      const request = {label: file.name, isGeoJson: false, headings, initial: NO_COLUMNS};
      const columns = await askForColumns(file, request);
      if (!columns) return;
      lateDrops.add(file);
      sendToMap(openKofFiles([{file, choices: {columns}}]));
    }
  };
}

export async function changeColumns({id, label, table, source}: Survey): Promise<void> {
  if (!source) return;
  const {format, headings = []} = table.metadata;
  const initial = findIndices(table);
  const isGeoJson = format === 'geojson';
  const columns = await askForColumns(source.file, {label, isGeoJson, headings, initial});
  if (!columns) return;
  // The user's choice of system holds only while north and east come from the same columns.
  const keepsAxes = columns.northing === initial.northing && columns.easting === initial.easting;
  const choices = {...(keepsAxes && source.choices), columns};
  sendToMap(openKofFiles([{file: source.file, choices, datasetId: id, label}]));
}

async function askForColumns(
  file: File,
  request: Omit<ColumnsRequest, 'content'>
): Promise<ColumnIndices | null> {
  let content: ArrayBuffer;
  try {
    content = await (request.isGeoJson ? file : file.slice(0, HEAD_BYTES)).arrayBuffer();
  } catch {
    reportProblem(request.label, texts => texts.open.fileGone);
    return null;
  }
  const columns = await ask<ColumnIndices | null>(answer => (
    <ColumnsDialog {...request} content={content} answer={answer} />
  ));
  if (columns) dismissProblems(request.label);
  return columns;
}
