import type {DrawnDots} from './drawn-dots.js';
import type {DrawnSurvey} from './drawn-survey.js';
import {findGround} from './ground.js';
import type {MapView} from './kepler-types.js';
import type {Label} from './labels/lay-out-labels.js';
import {findLayout, type Layout} from './labels/layout-history.js';

const scenes = new WeakMap<MapView, Scene>();

/**
 * The survey layers of one drawing of the map. They depend on each other: their labels must not
 * overlap, and surveys on one site need the same ground (the height drawn level with the base map).
 * But kepler.gl renders layers one by one. So each layer joins the scene as it is rendered, and
 * asks for its ground and labels later, through `deferData`.
 */
export class Scene {
  private readonly surveys = new Set<DrawnSurvey>();
  /** Topmost first. */
  private readonly dotLayers: DrawnDots[] = [];
  private layout?: Layout;

  private constructor(private readonly view: MapView) {}

  static join(view: MapView, survey: DrawnSurvey): Scene {
    const scene = scenes.get(view) ?? new Scene(view);
    scenes.set(view, scene);
    scene.surveys.add(survey);
    return scene;
  }

  addDots(dots: DrawnDots): void {
    const earlier = this.dotLayers.findIndex(({layer}) => layer === dots.layer);
    if (earlier >= 0) this.dotLayers.splice(earlier, 1);
    this.dotLayers.unshift(dots);
    this.layout = undefined;
  }

  /**
   * The height that is drawn level with the base map. It is `Infinity` if the map is not tilted, so
   * that nothing is lifted: perspective would shift lifted points away from their place.
   */
  findGround(survey: DrawnSurvey): number {
    if (!(this.view.pitch > 0)) return Infinity;
    const footprints = [...this.surveys].map(each => each.getFootprint());
    return findGround(survey.getFootprint(), footprints);
  }

  findLabels(dots: DrawnDots): Label[] {
    const groundHeights = this.dotLayers.map(({survey}) => this.findGround(survey));
    this.layout ??= findLayout(this.view, this.dotLayers, groundHeights);
    return this.layout.labels[this.dotLayers.indexOf(dots)] ?? [];
  }
}

/** Props that make deck.gl call `getData` later, when every layer has joined the `Scene`. */
export function deferData(getData: () => unknown[]): object {
  return {data: [], dataTransform: getData};
}
