/** Plane geometry on longitudes and latitudes, which is how kepler.gl tests its polygons too. */

type Ring = number[][];

/**
 * Whether a point is inside the rings. It uses the even-odd rule, so the rings may come from
 * several polygons, and include holes.
 */
export function isInside([x, y]: number[], rings: Ring[]): boolean {
  let isIn = false;
  for (const ring of rings) {
    for (let index = 1; index < ring.length; index++) {
      const [from, to] = [ring[index - 1], ring[index]];
      if (from[1] > y === to[1] > y) continue;
      const crossing = from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]);
      if (x < crossing) isIn = !isIn;
    }
  }
  return isIn;
}

/** Whether any part of a line is inside the rings, even if none of its vertices is. */
export function reachesInto(line: number[][], rings: Ring[]): boolean {
  return line.some(vertex => isInside(vertex, rings)) || rings.some(ring => doCross(line, ring));
}

function doCross(a: number[][], b: number[][]): boolean {
  for (let inA = 1; inA < a.length; inA++) {
    for (let inB = 1; inB < b.length; inB++) {
      if (
        isLeft(a[inA - 1], b[inB - 1], b[inB]) !== isLeft(a[inA], b[inB - 1], b[inB]) &&
        isLeft(b[inB - 1], a[inA - 1], a[inA]) !== isLeft(b[inB], a[inA - 1], a[inA])
      ) {
        return true;
      }
    }
  }
  return false;
}

function isLeft(position: number[], from: number[], to: number[]): boolean {
  return (to[0] - from[0]) * (position[1] - from[1]) > (to[1] - from[1]) * (position[0] - from[0]);
}
