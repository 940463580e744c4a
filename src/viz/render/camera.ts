import type { Selection } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { frameAction, frameAll, type Framing, reveal, type Size } from '../layout/framing.ts';
import type { Rect, Scene } from '../layout/scene.ts';
import type { Layer } from './draw.ts';

/** Pan and zoom. It chooses the scale until the viewer does, and follows the action either way. */
export class Camera {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.05, 4]);
  private scaleIsChosen = false;
  /** Kept, since asking the browser in the middle of a step makes it lay the page out twice. */
  viewport: Size = { width: 0, height: 0 };

  constructor(
    private readonly svg: Selection<SVGSVGElement, unknown, null, undefined>,
    world: Layer,
  ) {
    this.behaviour
      // The wheel alone scrolls, as on any page; a pinch arrives with ctrlKey set.
      .filter((event: MouseEvent) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button))
      .clickDistance(4)
      .extent((): [[number, number], [number, number]] => [
        [0, 0],
        [this.viewport.width, this.viewport.height],
      ])
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        const source: unknown = sourceEvent;
        if (source instanceof WheelEvent || (source instanceof UIEvent && source.type === 'touchmove'))
          this.scaleIsChosen = true;
        world.attr('transform', transform.toString());
      });
    svg.call(this.behaviour).on('dblclick.zoom', null);
    svg.on(
      'wheel.pan',
      (event: WheelEvent) => {
        if (event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        const { scale, x, y } = this.framing;
        this.moveTo({ scale, x: x - event.deltaX, y: y - event.deltaY }, 0);
      },
      { passive: false },
    );
  }

  measure(): void {
    this.viewport = this.svg.node()!.getBoundingClientRect();
  }

  private get framing(): Framing {
    const { k, x, y } = zoomTransform(this.svg.node()!);
    return { scale: k, x, y };
  }

  private moveTo({ scale, x, y }: Framing, duration: number): void {
    const transform = zoomIdentity.translate(x, y).scale(scale);
    if (transform.toString() === zoomTransform(this.svg.node()!).toString()) this.svg.interrupt();
    else if (duration === 0) this.behaviour.transform(this.svg, transform);
    else this.behaviour.transform(this.svg.transition().duration(duration), transform);
  }

  follow(scene: Scene, duration: number, isStep: boolean): void {
    if (this.viewport.width === 0) return;
    const { framing, viewport } = this;
    this.moveTo(
      this.scaleIsChosen ? reveal(scene.interest, framing, viewport) : frameAction(scene, viewport, framing, isStep),
      duration,
    );
  }

  reveal(rect: Rect, duration: number): void {
    this.moveTo(reveal([rect], this.framing, this.viewport), duration);
  }

  fit(scene: Scene, duration: number): void {
    this.scaleIsChosen = false;
    this.moveTo(frameAll(scene, this.viewport), duration);
  }

  zoomBy(factor: number): void {
    this.scaleIsChosen = true;
    this.behaviour.scaleBy(this.svg, factor);
  }
}
