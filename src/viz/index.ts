export { type ByteRange, byteRanges } from './bytes.ts';
export { describe, type Description } from './describe.ts';
export { askableScene, conceal } from './layout/conceal.ts';
export { layout } from './layout/layout.ts';
export type { Scene, Settled } from './layout/scene.ts';
export type { Subject } from './outline/outline.ts';
export { type Cause, Diagram } from './render/diagram.ts';
export {
  blockName,
  fateOf,
  placeText,
  formatCount,
  formatValue,
  hexByte,
  type ValueRef,
  refName,
  plural,
  truncate,
  valueAt,
} from './values.ts';
