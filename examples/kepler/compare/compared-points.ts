// Turns the pairs and the unpaired points of `compareSurveys` into one list of points.
import type {KOFProperties} from 'loaders.gl-kof';
import type {KOFComparison} from 'loaders.gl-kof/convert';

/** Measured minus planned, in metres, rounded to the millimetre. */
export interface Deviation {
  north: number;
  east: number;
  height: number | null;
  horizontal: number;
}

export interface Measurement {
  measured: KOFProperties;
  /** `null` without a planned point. */
  deviation: Deviation | null;
}

/** Why a point has no partner, although the other file may hold one. */
export type PairingProblem = 'noName' | 'repeatedInPlan' | 'plannedHidden' | 'measuredHidden';

/** A planned point with its measurements, if any, or a measured point without a planned one. */
export interface ComparedPoint {
  planned: KOFProperties | null;
  measurements: Measurement[];
  problem?: PairingProblem;
}

/** `hasHiddenPartner` says whether a filter hides the partner of an unpaired point. */
export function listComparedPoints(
  {pairs, onlyPlanned, onlyMeasured}: KOFComparison,
  isByName: boolean,
  hasHiddenPartner: (point: KOFProperties) => boolean
): ComparedPoint[] {
  const paired = new Map<KOFProperties, ComparedPoint>();
  for (const {planned, measured, north, east, height, distance} of pairs) {
    // The status comes from the digits that are shown, so 0.050 is never outside 0.050.
    const deviation = {
      north: toMillimetre(north),
      east: toMillimetre(east),
      height: height === null ? null : toMillimetre(height),
      horizontal: toMillimetre(distance)
    };
    const point = paired.get(planned) ?? {planned, measurements: []};
    point.measurements.push({measured, deviation});
    paired.set(planned, point);
  }

  const [plannedNames, measuredNames] = [onlyPlanned, onlyMeasured].map(
    points => new Set(points.map(({name}) => name))
  );
  function findProblem(point: KOFProperties, ifHidden: PairingProblem): PairingProblem | undefined {
    const {name} = point;
    if (isByName && name === '') return 'noName';
    // A name that both files have is left unpaired only when it is planned more than once.
    if (isByName && plannedNames.has(name) && measuredNames.has(name)) return 'repeatedInPlan';
    return hasHiddenPartner(point) ? ifHidden : undefined;
  }

  return [
    ...paired.values(),
    ...onlyPlanned.map(planned => ({
      planned,
      measurements: [],
      problem: findProblem(planned, 'measuredHidden')
    })),
    ...onlyMeasured.map(measured => ({
      planned: null,
      measurements: [{measured, deviation: null}],
      problem: findProblem(measured, 'plannedHidden')
    }))
  ];
}

/** Halves go away from zero. Adding 0 turns -0 into 0. */
export function toMillimetre(metres: number): number {
  return (Math.sign(metres) * Math.round(Math.abs(metres) * 1000)) / 1000 + 0;
}

/** The planned point, or else the measured one. */
export function getProperties({planned, measurements}: ComparedPoint): KOFProperties {
  return planned ?? measurements[0].measured;
}

export function listDeviations({measurements}: ComparedPoint): Deviation[] {
  return measurements.flatMap(({deviation}) => deviation ?? []);
}

/** A row of the table or the CSV for each measurement, or one without a measurement. */
export function listRows({measurements}: ComparedPoint): Partial<Measurement>[] {
  return measurements.length > 0 ? measurements : [{}];
}
