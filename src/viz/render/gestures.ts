/** Dragging, pinching and gliding, by D3. The first picture needs none of them, so this is fetched after it. */
import type { Selection } from 'd3-selection';
import 'd3-transition';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { Framing, Size } from '../layout/framing.ts';

export type Svg = Selection<SVGSVGElement, unknown, null, undefined>;

export type Mover = (framing: Framing, duration: number) => void;

interface View {
  viewport(): Size;
  scales: [number, number];
  /** `isZoomed` if it was the viewer who changed the scale. */
  onMove(framing: Framing, isZoomed: boolean): void;
}

/** Returns the function that moves the view from then on. */
export function addGestures(svg: Svg, { viewport, scales, onMove }: View): Mover {
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent(scales)
    // The wheel alone scrolls, as on any page; a pinch arrives with ctrlKey set.
    .filter((event: MouseEvent) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button))
    .clickDistance(4)
    .extent((): [[number, number], [number, number]] => [
      [0, 0],
      [viewport().width, viewport().height],
    ])
    .on('zoom', ({ transform: { k, x, y }, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      const source: unknown = sourceEvent;
      onMove(
        { scale: k, x, y },
        source instanceof WheelEvent || (source instanceof UIEvent && source.type === 'touchmove'),
      );
    });
  svg.call(behaviour).on('dblclick.zoom', null);
  return ({ scale, x, y }, duration) => {
    const transform = zoomIdentity.translate(x, y).scale(scale);
    behaviour.transform(duration === 0 ? svg : svg.transition().duration(duration), transform);
  };
}
