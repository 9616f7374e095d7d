// Draws a scene of three variables: the solid in WebGL, and over it the axes' names and the arrowheads in SVG.
import type { Part, Place, Scene } from '../../../engine/preview/scene';
import { add, addArrowhead, addLine } from './dom';
import type { Palette } from './palette';
import { isHidden } from './pick';
import { between, distance, type Box, type Spot } from './screen';
import { Solid, type Eye } from './solid';
import { zeroOf } from './ticks';
import { markAll, type Camera, type Drawing, type Sheet } from './view';

/** Arrows stand out by this much beyond where the solid is cut off. */
const ARROW_OVERHANG = 1.14;
const MOST_ARROWHEADS = 200;
const COMPASS_SIZE = 30;
const UNITS: Place[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const plus = (a: Place, b: Place, times = 1): Place => [
  a[0] + b[0] * times,
  a[1] + b[1] * times,
  a[2] + b[2] * times,
];
const dot = (a: Place, b: Place): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Place, b: Place): Place => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** What stays the same while the view turns. */
interface Layout {
  readonly scene: Scene;
  readonly palette: Palette;
  readonly centre: Place;
  readonly radius: number;
  /** The ends of each coordinate axis, when the origin is near enough to be in the picture. */
  readonly axes: readonly (readonly [Place, Place])[];
}

export class Space {
  private readonly solid: Solid;
  private layout?: Layout;

  /** Throws if the browser has no WebGL. */
  constructor(canvas: HTMLCanvasElement) {
    this.solid = new Solid(canvas);
  }

  draw(sheet: Sheet, scene: Scene, camera: Camera): Drawing {
    const { width, height, palette } = sheet;
    if (this.layout?.scene !== scene || this.layout.palette !== palette) {
      this.layout = layOut(scene, palette);
      const parts = scene.parts.map((part) =>
        part.shape === 'arrow' ? { ...part, places: placesOf(part) } : part,
      );
      this.solid.build({ ...scene, parts }, this.layout.axes.flat(), palette);
    }
    const eye = eyeOf(this.layout, camera, Math.min(width, height));
    this.solid.render(width, height, eye);

    const toSpot = (place: Place): Spot => {
      const [x, y, near] = [eye.right, eye.up, eye.toward].map(
        (axis) => dot(plus(place, eye.centre, -1), axis) * eye.scale,
      );
      return { x: width / 2 + x, y: height / 2 - y, depth: -near };
    };
    const locate = (part: Part): Spot[] => placesOf(part).map(toSpot);
    const marks = markAll(
      scene.parts.filter(({ shape }) => shape !== 'boundary'),
      locate,
    );
    const heads = add(sheet.svg, 'g', { class: 'arrows', fill: palette.edge });
    for (const { part, spots } of marks
      .filter((mark) => mark.part.shape === 'arrow')
      .slice(0, MOST_ARROWHEADS)) {
      addArrowhead(heads, spots[0], spots[1], part.faint ? 9 : 13, {
        opacity: isHidden(marks, spots[1]) ? 0.4 : undefined,
      });
    }
    const corner = { x: COMPASS_SIZE + 26, y: height - COMPASS_SIZE - 20 };
    const axes =
      this.layout.axes.length > 0
        ? this.layout.axes.map((ends) => ends.map(toSpot))
        : UNITS.map((unit) => [
            corner,
            {
              x: corner.x + dot(unit, eye.right) * COMPASS_SIZE,
              y: corner.y - dot(unit, eye.up) * COMPASS_SIZE,
            },
          ]);
    const taken = nameAxes(sheet, scene, axes, this.layout.axes.length === 0);
    return {
      area: { left: 0, top: 0, right: width, bottom: height },
      scale: eye.scale,
      marks,
      taken,
      axes,
      locate,
    };
  }
}

/** A part's places as drawn in space, where a boundary is a square of its plane. */
function placesOf({ shape, places }: Part): readonly Place[] {
  const [from, to] = places;
  if (shape === 'arrow') return [from, plus(from, plus(to, from, -1), ARROW_OVERHANG)];
  if (shape !== 'boundary') return places;
  const normal = plus(to, from, -1);
  const level = cross(normal, UNITS[Math.abs(normal[2]) < 0.9 ? 2 : 0]);
  const first = plus([0, 0, 0], level, 1.3 / Math.hypot(...level));
  const second = cross(normal, first);
  return [
    plus(plus(from, first), second),
    plus(plus(from, first), second, -1),
    plus(plus(from, first, -1), second, -1),
    plus(plus(from, first, -1), second),
  ];
}

function layOut(scene: Scene, palette: Palette): Layout {
  const places =
    scene.focus ?? scene.parts.flatMap((part) => (part.shape === 'boundary' ? [] : placesOf(part)));
  const [x, y, z] = scene.axes.map(zeroOf);
  const origin: Place = [x, y, z];
  const showsOrigin = origin.every((entry) => Math.abs(entry) < 1.6);
  const extent = (axis: number): [number, number] =>
    places.reduce<[number, number]>(
      ([least, most], place) => [Math.min(least, place[axis]), Math.max(most, place[axis])],
      showsOrigin ? [origin[axis], origin[axis]] : [Infinity, -Infinity],
    );
  const extents = [0, 1, 2].map(extent);
  const [a, b, c] = extents.map(([least, most]) => (least + most) / 2);
  const centre: Place = [a, b, c];
  const reach = (all: readonly Place[]): number =>
    all.reduce((most, place) => Math.max(most, Math.hypot(...plus(place, centre, -1))), 1);
  const overhang = 0.4 * reach(places);
  const axes = (showsOrigin ? UNITS : []).map((unit, axis): [Place, Place] => [
    plus(origin, unit, extents[axis][0] - origin[axis] - overhang / 2),
    plus(origin, unit, extents[axis][1] - origin[axis] + overhang),
  ]);
  return { scene, palette, centre, radius: reach([...places, ...axes.flat()]), axes };
}

function eyeOf({ centre, radius }: Layout, { azimuth, elevation, pan, zoom }: Camera, pixels: number): Eye {
  const level = Math.cos(elevation);
  const toward: Place = [Math.cos(azimuth) * level, Math.sin(azimuth) * level, Math.sin(elevation)];
  const right: Place = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  const up = cross(toward, right);
  const scale = (zoom * Math.max(pixels / 2 - 28, 1)) / radius;
  return { centre: plus(plus(centre, right, pan[0]), up, pan[1]), right, up, toward, scale };
}

function nameAxes({ svg, palette }: Sheet, scene: Scene, axes: Spot[][], withLines: boolean): Box[] {
  const group = add(svg, 'g', {
    class: 'axes',
    fill: palette.foreground,
    'font-size': 13,
    'text-anchor': 'middle',
  });
  return axes.map(([from, to], index) => {
    if (withLines) addLine(group, from, to, { stroke: palette.foreground });
    addArrowhead(group, from, to, 7, {});
    const { x, y } = between(from, to, 1 + 13 / Math.max(distance(from, to), 1));
    add(group, 'text', { x, y: y + 4 }, scene.axes[index].name);
    return { left: x - 14, top: y - 12, right: x + 14, bottom: y + 12 };
  });
}
