/** What an op does when all is plain, as data. The quick loop runs that, and leaves anything else to the closure. */
import type { Binary, Compare, Convert, Project } from '../../ir/instructions.ts';
import type { Codec } from '../../memory/codec.ts';
import type { Exit, Label } from './exit.ts';

type Access = 'load' | 'loadElement' | 'loadLocal' | 'extract' | 'store' | 'storeLocal';
type Plain = 'move' | 'jump' | 'constant' | 'step' | 'test' | 'not' | 'makeSlice' | 'offset' | 'element' | 'bounds';

export interface Sketch {
  readonly of: Access | Plain | Binary | Compare | Convert | Project;
  /** The register of the result or of the value that is stored, and then the other registers and the constants. */
  readonly operands: readonly number[];
  /** Where a jump or a `bool` leads, or how an access reads and writes. */
  readonly detail?: Label | Exit | Codec;
}
