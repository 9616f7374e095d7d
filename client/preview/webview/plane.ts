// Draws a scene of one or two variables, in SVG.
import type { Part, Place, Scene } from '../../../engine/preview/scene';
import { add, addArrowhead, addLine, addPolygon } from './dom';
import { between, centreOf, clip, cornersOf, distance, inset, sidesOf } from './screen';
import type { Box, Mark, Spot } from './screen';
import { ticksOf, zeroOf } from './ticks';
import { markAll, type Camera, type Drawing, type Sheet } from './view';

const PIXELS_BETWEEN_TICKS = 60;
const NUMBER_LINE_HEIGHT = 140;
/** More boundaries than this would hide the region. They still appear for the cursor's row. */
const MOST_BOUNDARIES = 40;
const MOST_LARGE_DOTS = 100;
const BAND = 16;

interface Mapping {
  readonly area: Box;
  readonly scale: number;
  readonly toSpot: (place: Place) => Spot;
}

export function drawPlane(sheet: Sheet, scene: Scene, camera: Camera): Drawing {
  const mapping = fit(sheet, scene, camera);
  const { area, scale, toSpot } = mapping;
  const locate = (part: Part): readonly Spot[] => {
    const spots = part.places.map(toSpot);
    if (part.shape !== 'boundary') return clip(spots, sidesOf(inset(area, part.shape === 'arrow' ? 4 : 0)));
    const [foot, inward] = spots;
    const along = { x: foot.x + inward.y - foot.y, y: foot.y - inward.x + foot.x };
    return clip([between(foot, along, -1000), between(foot, along, 1000)], sidesOf(area));
  };
  const isCrowded = scene.parts.filter(({ shape }) => shape === 'boundary').length > MOST_BOUNDARIES;
  const marks = markAll(
    scene.parts.filter(({ shape }) => !isCrowded || shape !== 'boundary'),
    locate,
  );
  drawAxes(sheet, scene, mapping);
  if (scene.dimension < 0) drawHalfPlanes(sheet, marks, mapping);
  drawMarks(sheet, marks);
  return { area, scale, marks, taken: [], axes: [], locate };
}

/** What must be in the view for a part to be understood. */
function placesToShow({ shape, places: [from, to] }: Part): (readonly number[])[] {
  if (shape === 'boundary') return Math.hypot(...from) < 1.7 ? [from] : [];
  if (shape !== 'arrow') return shape === 'dot' ? [from] : [];
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return [from, from.map((entry, index) => entry + ((to[index] - entry) / length) * 2)];
}

function fit({ width, height }: Sheet, scene: Scene, camera: Camera): Mapping {
  const { axes, parts, dimension, focus } = scene;
  const margin = Math.max((height - NUMBER_LINE_HEIGHT) / 2, 24);
  const area =
    axes.length === 1
      ? { left: 16, top: margin, right: width - 16, bottom: height - margin }
      : { left: 64, top: 24, right: width - 16, bottom: height - 40 };
  const places: (readonly number[])[] = focus ? [...focus] : parts.flatMap(placesToShow);
  if (dimension <= 0) places.push([-1.6, -1.6], [1.6, 1.6]);
  const zero = axes.map(zeroOf);
  if (zero.every((entry) => Math.abs(entry) < 2.2)) places.push(zero);

  const [[left, right], [low, high]] = [0, 1].map((axis) =>
    places.reduce(
      ([least, most], place) => [Math.min(least, place[axis] ?? 0), Math.max(most, place[axis] ?? 0)],
      [Infinity, -Infinity],
    ),
  );
  const room = (pixels: number, extent: number): number => Math.max(pixels * 0.68, 1) / Math.max(extent, 0.5);
  const scale =
    camera.zoom *
    Math.min(
      room(area.right - area.left, right - left),
      axes.length > 1 ? room(area.bottom - area.top, high - low) : Infinity,
    );
  const middle = centreOf(cornersOf(area));
  const [x, y] = [(left + right) / 2 + camera.pan[0], axes.length > 1 ? (low + high) / 2 + camera.pan[1] : 0];
  return {
    area,
    scale,
    toSpot: (place) => ({ x: middle.x + (place[0] - x) * scale, y: middle.y - (place[1] - y) * scale }),
  };
}

function drawAxes({ svg, palette }: Sheet, { axes }: Scene, { area, scale, toSpot }: Mapping): void {
  const { left, top, right, bottom } = area;
  const centre = toSpot([0, 0, 0]);
  const grid = add(svg, 'g', { stroke: palette.muted, 'stroke-opacity': palette.gridOpacity });
  const numbers = add(svg, 'g', { class: 'ticks', fill: palette.muted, 'font-size': 11 });
  const titles = add(svg, 'g', { class: 'axes', fill: palette.foreground, 'font-size': 13 });
  const strong = (isZero: boolean): Record<string, number> => (isZero ? { 'stroke-opacity': 0.85 } : {});
  addPolygon(grid, cornersOf(area), { fill: 'none', 'stroke-opacity': 0.35 });

  const gap = PIXELS_BETWEEN_TICKS / scale;
  const across = ticksOf(axes[0], (left - centre.x) / scale, (right - centre.x) / scale, gap);
  for (const { at, label } of across.ticks) {
    const { x } = toSpot([at, 0, 0]);
    addLine(grid, { x, y: top }, { x, y: bottom }, strong(label === '0' && across.title === axes[0].name));
    add(numbers, 'text', { x, y: bottom + 15, 'text-anchor': 'middle' }, label);
  }
  add(titles, 'text', { x: right, y: bottom + 33, 'text-anchor': 'end' }, across.title);
  if (axes.length === 1)
    return addLine(grid, { x: left, y: centre.y }, { x: right, y: centre.y }, strong(true));

  const up = ticksOf(axes[1], (centre.y - bottom) / scale, (centre.y - top) / scale, gap);
  for (const { at, label } of up.ticks) {
    const { y } = toSpot([0, at, 0]);
    addLine(grid, { x: left, y }, { x: right, y }, strong(label === '0' && up.title === axes[1].name));
    add(numbers, 'text', { x: left - 7, y: y + 4, 'text-anchor': 'end' }, label);
  }
  add(titles, 'text', { x: left - 18, y: top - 9 }, up.title);
}

/** For an empty set: each row's allowed side, so that one sees why they have nothing in common. */
function drawHalfPlanes({ svg, palette }: Sheet, marks: readonly Mark[], { area, toSpot }: Mapping): void {
  for (const { part, spots } of marks) {
    if (part.name === 'Equation') continue;
    const [foot, inward] = part.places.map(toSpot);
    const [x, y] = [inward.x - foot.x, inward.y - foot.y].map((entry) => entry / distance(foot, inward));
    const depth = (spot: Spot): number => (spot.x - foot.x) * x + (spot.y - foot.y) * y;
    const band = clip(cornersOf(area), [depth, (spot) => BAND - depth(spot)]);
    addPolygon(svg, band, { fill: palette.muted, 'fill-opacity': 0.2 });
    const count = Math.floor(distance(spots[0], spots[1]) / 48);
    for (let index = 0; index < count; index++) {
      const from = between(spots[0], spots[1], (index + 0.5) / count);
      const to = { x: from.x + x * 11, y: from.y + y * 11 };
      addLine(svg, from, to, { stroke: palette.foreground });
      addArrowhead(svg, from, to, 6, { fill: palette.foreground });
    }
  }
}

function drawMarks({ svg, palette }: Sheet, marks: readonly Mark[]): void {
  const { background, muted, edge, surface } = palette;
  const region = add(svg, 'g', { class: 'region', fill: surface, 'fill-opacity': 0.4 });
  const boundaries = add(svg, 'g', { class: 'boundaries', stroke: muted });
  const edges = add(svg, 'g', {
    class: 'edges',
    stroke: edge,
    'stroke-width': 2,
    'stroke-linecap': 'round',
  });
  const heads = add(svg, 'g', { class: 'arrows', fill: edge });
  const dots = add(svg, 'g', { class: 'dots', fill: edge, stroke: background, 'stroke-width': 1.5 });
  const radius = marks.filter(({ part }) => part.shape === 'dot').length > MOST_LARGE_DOTS ? 3 : 5;
  for (const { part, spots } of marks) {
    const [from, to] = spots;
    const dashes = { 'stroke-dasharray': part.faint ? '5 4' : undefined };
    if (part.shape === 'polygon') addPolygon(region, spots, {});
    else if (part.shape === 'boundary') addLine(boundaries, from, to, dashes);
    else if (part.shape === 'dot') {
      const hollow = { r: radius * 0.6, fill: background, stroke: edge, 'stroke-width': 1 };
      add(dots, 'circle', { cx: from.x, cy: from.y, r: radius, ...(part.faint && hollow) });
    } else {
      addLine(edges, from, to, { ...dashes, 'stroke-width': part.faint ? 1 : undefined });
      if (part.shape === 'arrow') addArrowhead(heads, from, to, part.faint ? 9 : 13, {});
    }
  }
}
