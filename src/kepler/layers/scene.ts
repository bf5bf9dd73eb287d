import type {MapView} from './kepler-types.js';
import type {LabelSource} from './drawn-dots.js';
import {chooseLabels, type Choice} from './labels/layout-history.js';
import type {Label} from './labels/lay-out-labels.js';
import type {Site} from './drawn-survey.js';

const frames = new WeakMap<MapView, Frame>();

/**
 * The KOF layers of one picture. kepler.gl renders layers one by one, but files on the same site
 * share their ground and the room for labels. So each layer joins, and asks once all have joined.
 */
export class Frame {
  private readonly sites = new Set<Site>();
  /** Topmost first. */
  private readonly sources: LabelSource[] = [];
  private choice?: Choice;

  private constructor(private readonly view: MapView) {}

  static join(view: MapView, site: Site): Frame {
    const frame = frames.get(view) ?? new Frame(view);
    frames.set(view, frame);
    frame.sites.add(site);
    return frame;
  }

  addDots(source: LabelSource): void {
    const earlier = this.sources.findIndex(({owner}) => owner === source.owner);
    if (earlier >= 0) this.sources.splice(earlier, 1);
    this.sources.unshift(source);
    this.choice = undefined;
  }

  /** From above, nothing is over the ground: perspective would move it. */
  findGround(site: Site): number {
    return this.view.pitch > 0 ? site.findGround(this.sites) : Infinity;
  }

  findLabels(source: LabelSource): Label[] {
    const grounds = this.sources.map(({site}) => this.findGround(site));
    this.choice ??= chooseLabels(this.view, this.sources, grounds);
    return this.choice.labels[this.sources.indexOf(source)] ?? [];
  }
}

/** Props by which deck.gl asks for a layer's data when it draws, after every layer has joined. */
export function deferData(getData: () => unknown[]): object {
  return {data: [], dataTransform: getData};
}
