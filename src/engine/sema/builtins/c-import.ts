/** `@cImport`, for the headers that our libc has. Nothing is translated: each header is a file of Zig. */
import { C_COMMON, C_HEADERS } from '../../stdlib/known/libc.ts';
import { declareFile } from '../declarations/container.ts';
import { evaluate, expectText } from '../expression.ts';
import type { ZigFile } from '../files.ts';
import { NOTHING, typeOperand } from '../operand.ts';
import type { Builtins } from './index.ts';

export const cImportBuiltins: Builtins = {
  cImport(cx, [block]) {
    const paths = (cx.cHeaders = new Set<string>());
    cx.log.withoutSteps(() =>
      cx.atComptime("operand to '@cImport' is evaluated at comptime", () => evaluate(cx, block)),
    );
    const layers = [...paths, C_COMMON].map((path): ZigFile => ({
      ...cx.session.library.hostOverlay(path)!,
      origin: 'std',
      path,
    }));
    const key = `cimport ${[...paths].sort().join()}`;
    const type = cx.session.stdFiles.get(key) ?? declareFile(cx.session, 'cimport', layers);
    cx.session.stdFiles.set(key, type);
    return typeOperand(type);
  },
  cInclude(cx, [node]) {
    const header = expectText(cx, node);
    cx.cHeaders?.add(C_HEADERS.get(header) ?? cx.failForLackOf(`the C header '${header}'`));
    return NOTHING;
  },
  // Our headers test no macro.
  cDefine: () => NOTHING,
  cUndef: () => NOTHING,
};
