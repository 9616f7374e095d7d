import type { Part, Scene } from '../../../engine/preview/scene';
import { add, byId } from './dom';
import { emphasise } from './emphasis';
import { drawLabels } from './labels';
import { readPalette } from './palette';
import { pick } from './pick';
import { drawPlane } from './plane';
import { centreOf, cornersOf, type Mark, type Spot } from './screen';
import { Space } from './space';
import { markAll, type Camera, type Drawing, type Sheet } from './view';
import { describePart } from './words';

const ZOOM_RANGE = [0.1, 10_000];
/** Keeps the view within the piece of an unbounded set that is drawn. */
const FARTHEST_PAN = 50;
const RADIANS_PER_PIXEL = 0.009;
const STEPPING_ORDER = ['dot', 'segment', 'arrow', 'polygon', 'boundary'];

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** The picture itself: draws a scene, moves the view, and knows which part is under the pointer. */
export class Stage {
  readonly element = byId('stage');
  readonly canvas = byId<HTMLCanvasElement>('solid');
  readonly svg = byId<SVGSVGElement>('drawing');
  private readonly tooltip = byId('tooltip');
  palette = readPalette();
  scene?: Scene;
  /** The parts of the cursor's row. */
  lit: readonly Part[] = [];
  /** The part under the pointer, or the one stepped to. */
  focused?: Part;
  /** Set when a scene in space cannot be drawn. */
  lacksWebGl = false;
  private space?: Space;
  private drawing?: Drawing;
  private focusLayer?: Element;

  constructor(readonly view: { camera: Camera; labels: boolean }) {}

  get isInSpace(): boolean {
    return this.scene?.axes.length === 3;
  }

  draw(): void {
    const { svg, scene, palette } = this;
    const { clientWidth: width, clientHeight: height } = this.element;
    svg.replaceChildren();
    this.canvas.hidden = true;
    this.drawing = undefined;
    this.lacksWebGl = false;
    if (scene && width > 100 && height > 80) {
      svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
      svg.setAttribute('font-family', palette.font);
      const sheet = { svg, width, height, palette };
      const drawing = (this.drawing = this.drawScene(sheet, scene));
      if (drawing) {
        const strength = this.isInSpace ? 0.85 : 0.35;
        emphasise(
          add(svg, 'g', { class: 'lit' }),
          markAll(this.lit, (part) => drawing.locate(part)),
          drawing.marks,
          { colour: palette.light, fill: palette.glow, strength },
        );
        this.focusLayer = add(svg, 'g', { class: 'focused' });
        if (this.view.labels) drawLabels(sheet, drawing);
      }
    }
    this.focus(this.drawing?.marks.find(({ part }) => part === this.focused));
  }

  /** Focuses on what is under the pointer, or on nothing. */
  point(pointer?: Spot): void {
    this.focus(pointer && this.drawing && pick(this.drawing.marks, pointer), pointer);
  }

  /** Focuses on the next part or the previous one. */
  step(by: 1 | -1): void {
    const marks = STEPPING_ORDER.flatMap(
      (shape) => this.drawing?.marks.filter(({ part }) => part.shape === shape) ?? [],
    );
    const current = marks.findIndex(({ part }) => part === this.focused);
    this.focus(marks.at(current < 0 ? Math.min(by, 0) : (current + by) % marks.length));
  }

  rotate(x: number, y: number): void {
    const { camera } = this.view;
    camera.azimuth -= x * RADIANS_PER_PIXEL;
    camera.elevation = clamp(camera.elevation + y * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
  }

  /** Moves the picture by so many pixels. */
  pan(x: number, y: number): void {
    const { camera } = this.view;
    const scale = this.drawing?.scale ?? Infinity;
    const limit = (value: number): number => clamp(value, -FARTHEST_PAN, FARTHEST_PAN);
    camera.pan = [limit(camera.pan[0] - x / scale), limit(camera.pan[1] + y / scale)];
  }

  /** Zooms about a spot, which stays where it is. */
  zoom(wanted: number, about?: Spot): void {
    const { camera } = this.view;
    const factor = clamp(camera.zoom * wanted, ZOOM_RANGE[0], ZOOM_RANGE[1]) / camera.zoom;
    camera.zoom *= factor;
    if (!about || !this.drawing) return;
    const middle = centreOf(cornersOf(this.drawing.area));
    this.pan((about.x - middle.x) * (1 / factor - 1), (about.y - middle.y) * (1 / factor - 1));
  }

  private drawScene(sheet: Sheet, scene: Scene): Drawing | undefined {
    const showsClash =
      !this.isInSpace && scene.axes.length === scene.variables.length && scene.parts.length > 0;
    if (scene.dimension < 0 && !showsClash) return drawEmptySet(sheet);
    if (!this.isInSpace) return drawPlane(sheet, scene, this.view.camera);
    try {
      this.space ??= new Space(this.canvas);
    } catch {
      this.lacksWebGl = true;
      return undefined;
    }
    this.canvas.hidden = false;
    return this.space.draw(sheet, scene, this.view.camera);
  }

  private focus(mark?: Mark, pointer?: Spot): void {
    const { element, focusLayer, tooltip } = this;
    this.focused = mark?.part;
    element.classList.toggle('pointing', !!pointer && !!mark?.part.rows.length);
    focusLayer?.replaceChildren();
    tooltip.hidden = !mark;
    if (!mark || !focusLayer) return;
    const { edge } = this.palette;
    emphasise(focusLayer, [mark], this.drawing?.marks ?? [], {
      colour: edge,
      fill: edge,
      strength: 0.22,
    });
    tooltip.replaceChildren(
      ...describePart(mark.part).map((textContent) =>
        Object.assign(document.createElement('div'), { textContent }),
      ),
    );
    const { x, y } = pointer ?? centreOf(mark.spots);
    const below = y + 18 + tooltip.offsetHeight <= element.clientHeight;
    tooltip.style.left = `${Math.max(Math.min(x + 14, element.clientWidth - tooltip.offsetWidth - 4), 0)}px`;
    tooltip.style.top = `${Math.max(below ? y + 18 : y - 14 - tooltip.offsetHeight, 0)}px`;
  }
}

/** The sign ∅, drawn because many fonts lack it. */
function drawEmptySet({ svg, width, height, palette }: Sheet): undefined {
  const [x, y] = [width / 2, height / 2 - 20];
  const sign = add(svg, 'g', {
    class: 'empty',
    fill: 'none',
    stroke: palette.muted,
    'stroke-width': 5,
    'stroke-linecap': 'round',
  });
  add(sign, 'circle', { cx: x, cy: y, r: 40 });
  add(sign, 'line', { x1: x - 46, y1: y + 46, x2: x + 46, y2: y - 46 });
  add(
    svg,
    'text',
    { x, y: y + 84, fill: palette.foreground, 'font-size': 14, 'text-anchor': 'middle' },
    'The set is empty.',
  );
  return undefined;
}
