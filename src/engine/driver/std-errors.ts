/** The compile errors that are about std rather than about the snippet. */
import type { Diagnostic, DiagnosticCause, Release } from '../report.ts';
import { isMissingFromOverlays } from '../stdlib/missing-names.ts';

/** As older code spells it. */
export function stdName({ container, name }: { container: string; name: string }): string {
  if (container === 'std') return `std.${name}`;
  const spelled = container
    .replace(/^Io\.legacy\.\w+/, 'io')
    .replace(/^Io(?=\.(File|Dir))/, 'fs')
    .replace(/^Io$/, 'io')
    .replace(/^managed_\w+\.|(?<=\.)(locks|pool|legacy_\w+)\./, '');
  return `std.${spelled}.${name}`;
}

function missingFeature(cause: DiagnosticCause | undefined, release: Release): string | null {
  switch (cause?.code) {
    case 'missing-feature':
      return cause.feature;
    case 'invalid-format':
      // 0.15 formats with today's writer, which no overlay can teach a specifier.
      return release === '0.15' && cause.specifier === 'D' && cause.isInteger ? '`{D}` of Zig 0.15' : null;
    case 'missing-member':
      return isMissingFromOverlays(cause.container, cause.name, release)
        ? `\`${stdName(cause)}\` of Zig ${release}`
        : null;
    default:
      return null;
  }
}

/** The error reworded, if `release` would have taken the code and it is the overlays that fall short. */
export function asShortfall({ cause, line, column, end, at }: Diagnostic, release: Release): Diagnostic | null {
  const feature = missingFeature(cause, release);
  if (feature === null) return null;
  const message = `${feature} is not supported`;
  return {
    severity: 'error',
    blocking: true,
    line,
    column,
    end,
    at,
    message,
    cause: { code: 'missing-feature', feature },
  };
}
