// The shaded solid with its edges and vertices, in WebGL.
import {
  AmbientLight,
  BufferGeometry,
  CanvasTexture,
  DirectionalLight,
  DoubleSide,
  Float32BufferAttribute,
  GreaterDepth,
  Group,
  LessEqualDepth,
  Mesh,
  MeshLambertMaterial,
  OrthographicCamera,
  Points,
  PointsMaterial,
  Scene as World,
  Vector3,
  WebGLRenderer,
  type MeshLambertMaterialParameters,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Place, Scene } from '../../../engine/preview/scene';
import type { Palette } from './palette';

/** An orthographic view. The three directions have length 1, and `scale` is in pixels to the unit. */
export interface Eye {
  readonly centre: Place;
  readonly right: Place;
  readonly up: Place;
  readonly toward: Place;
  readonly scale: number;
}

/** Beyond this many edges, those at the back only blur the picture. */
const MOST_HIDDEN_EDGES = 200;
const DEPTH = 20;

export class Solid {
  private readonly renderer: WebGLRenderer;
  private readonly camera = new OrthographicCamera();
  private readonly world = new World();
  private readonly lamp = new DirectionalLight();
  private readonly ambience = new AmbientLight();
  private readonly surfaces = new Group();
  private readonly edges = new Group();
  private readonly dots = new Group();
  private readonly disc = discTexture();
  private resources: { dispose(): void }[] = [];

  /** Throws if the browser has no WebGL. */
  constructor(canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    // The lamp goes round with the eye, so that no side is ever dark.
    this.lamp.position.set(-0.55, 0.75, 0.75);
    this.camera.add(this.lamp, this.lamp.target);
    this.world.add(this.camera, this.ambience, this.surfaces, this.edges, this.dots);
  }

  /** @param axes Pairs of places. */
  build(
    { parts, dimension }: Scene,
    axes: readonly Place[],
    { surface, edge, foreground, shade }: Palette,
  ): void {
    for (const resource of this.resources.splice(0)) resource.dispose();
    for (const group of [this.surfaces, this.edges, this.dots]) group.clear();
    // A light of intensity π shows a colour as it is.
    [this.ambience.intensity, this.lamp.intensity] = [shade * Math.PI, (1.05 - shade) * Math.PI];
    const of = (shapes: string[], faint = false): (readonly Place[])[] =>
      parts
        .filter((part) => shapes.includes(part.shape) && !!part.faint === faint)
        .map((part) => part.places);

    // One sees through a flat set, or it would pass for the near side of a solid.
    const sheer = dimension < 3 && { transparent: true, opacity: 0.6 };
    this.addSurface(of(['polygon']), { color: surface, ...sheer });
    this.addSurface(of(['lid']), { color: surface, transparent: true, opacity: 0.45, depthWrite: false });
    const edges = of(['segment', 'arrow']).flat();
    const isSimple = edges.length <= 2 * MOST_HIDDEN_EDGES;
    this.addLines(axes, foreground, 1, true);
    this.addLines(edges, edge, isSimple ? 2 : 1, isSimple);
    this.addLines(of(['arrow'], true).flat(), edge, 1, true);
    this.addDots(of(['dot']).flat(), edge, isSimple ? 9 : 4, isSimple);
    this.addDots(of(['dot'], true).flat(), edge, 5, true);
  }

  render(width: number, height: number, { centre, up, toward, scale }: Eye): void {
    const { camera, renderer } = this;
    const [x, y] = [width / 2 / scale, height / 2 / scale];
    Object.assign(camera, { left: -x, right: x, top: y, bottom: -y, near: -DEPTH, far: DEPTH });
    camera.updateProjectionMatrix();
    camera.position.set(...centre);
    camera.up.set(...up);
    camera.lookAt(new Vector3(...centre).sub(new Vector3(...toward)));
    // A step toward the eye cannot be seen, and keeps lines and dots from sinking into the facets.
    this.edges.position.set(...toward).multiplyScalar(3 / scale);
    this.dots.position.set(...toward).multiplyScalar(12 / scale);
    for (const resource of this.resources) {
      if (resource instanceof LineMaterial) resource.dashScale = scale;
    }
    renderer.setDrawingBufferSize(width, height, Math.max(devicePixelRatio, 2));
    renderer.render(this.world, camera);
  }

  private addSurface(polygons: (readonly Place[])[], look: MeshLambertMaterialParameters): void {
    const triangles = polygons.flatMap((corners) =>
      corners.slice(2).flatMap((corner, index) => [corners[0], corners[index + 1], corner]),
    );
    const material = this.keep(new MeshLambertMaterial({ ...look, flatShading: true, side: DoubleSide }));
    // Before the lines, which must know what hides them.
    this.surfaces.add(Object.assign(new Mesh(this.geometry(triangles), material), { renderOrder: -1 }));
  }

  private addLines(ends: readonly Place[], color: string, linewidth: number, showHidden: boolean): void {
    if (ends.length === 0) return;
    const geometry = this.keep(new LineSegmentsGeometry().setPositions(ends.flat()));
    const common = { color, transparent: true, depthWrite: false };
    this.edges.add(new LineSegments2(geometry, this.keep(new LineMaterial({ ...common, linewidth }))));
    if (!showHidden) return;
    const hidden = {
      linewidth: 1,
      opacity: 0.4,
      dashed: true,
      dashSize: 5,
      gapSize: 4,
      depthFunc: GreaterDepth,
    };
    const dashes = new LineSegments2(geometry, this.keep(new LineMaterial({ ...common, ...hidden })));
    this.edges.add(dashes.computeLineDistances());
  }

  private addDots(places: readonly Place[], color: string, size: number, showHidden: boolean): void {
    const geometry = this.geometry(places);
    const common = { color, map: this.disc, sizeAttenuation: false, transparent: true, depthWrite: false };
    const looks = [
      { size, depthFunc: LessEqualDepth },
      ...(showHidden ? [{ size: Math.min(size, 6), opacity: 0.5, depthFunc: GreaterDepth }] : []),
    ];
    for (const look of looks)
      this.dots.add(new Points(geometry, this.keep(new PointsMaterial({ ...common, ...look }))));
  }

  private geometry(places: readonly Place[]): BufferGeometry {
    return this.keep(
      new BufferGeometry().setAttribute('position', new Float32BufferAttribute(places.flat(), 3)),
    );
  }

  private keep<Resource extends { dispose(): void }>(resource: Resource): Resource {
    this.resources.push(resource);
    return resource;
  }
}

function discTexture(): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const context = canvas.getContext('2d');
  if (context) {
    context.fillStyle = 'white';
    context.arc(32, 32, 30, 0, 2 * Math.PI);
    context.fill();
  }
  return new CanvasTexture(canvas);
}
