import type {MapView} from '../kepler-types.js';
import {areSame} from '../memo.js';
import {projectToPixels} from '../view.js';
import type {LabelSource} from '../drawn-dots.js';
import {placeLabels, type Label} from './lay-out-labels.js';

/** Enough for both halves of a split map, and an image that is being exported. */
const KEPT_CHOICES = 3;
/** A flat map can be panned this far on the labels that were placed in its margin. */
const FREE_PAN_PIXELS = 64;

export interface Choice {
  /** All that the labels depend on, except where the map is panned to. */
  conditions: unknown[];
  centre: number[];
  owners: object[];
  /** For each source. */
  labels: Label[][];
}

/** By the topmost layer, latest first. */
const histories = new WeakMap<object, Choice[]>();

/** The labels of a picture. They build on those of the last one, so that few jump or blink. */
export function chooseLabels(view: MapView, sources: LabelSource[], grounds: number[]): Choice {
  const {longitude, latitude, zoom, pitch, bearing, width, height} = view;
  const conditions = [zoom, pitch, bearing, width, height, ...sources, ...grounds];
  const owners = sources.map(({owner}) => owner);
  const history = histories.get(owners[0]) ?? [];
  const centre = projectToPixels([longitude, latitude], zoom);
  const distance = ({centre: [x, y]}: Choice): number => Math.hypot(x - centre[0], y - centre[1]);
  const [panned] = history
    .filter(choice => areSame(choice.conditions, conditions))
    .sort((a, b) => distance(a) - distance(b));

  let choice = panned;
  if (!panned || distance(panned) > (pitch > 0 ? 0 : FREE_PAN_PIXELS)) {
    const last = panned ?? history[0];
    const layers = sources.map((source, index) => {
      const labels = last?.labels[last.owners.indexOf(source.owner)] ?? [];
      const earlier = new Map(labels.map(label => [label.index, label.side]));
      return {source, ground: grounds[index], earlier};
    });
    const labels = placeLabels(view, layers, Boolean(panned));
    choice = {conditions, centre, owners, labels};
  }
  histories.set(
    owners[0],
    [choice, ...history.filter(other => other !== choice)].slice(0, KEPT_CHOICES)
  );
  return choice;
}
