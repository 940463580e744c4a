/** The stories of memory that isn't what a type says. Few runs have one, so they are loaded on demand. */
import type { Logged } from '../../../machine/incident-log.ts';
import type { TypeIncident } from '../../../memory/type-incidents.ts';
import type { Past } from '../../../trace/past.ts';
import type { Told } from '../story.ts';
import { tellParameterAlias, tellWrongFunctionType } from './calls.ts';
import { tellMisalignedAccess, tellWrongPointerType } from './casts.ts';
import { tellFieldOverrun, tellUnterminatedSlice } from './overruns.ts';
import { Scene } from './scene.ts';
import { tellStalePayload } from './stale-payload.ts';
import { tellInvalidValue, tellUnchecked } from './unchecked.ts';

export function tellTypeIncident(past: Past, logged: Logged, incident: TypeIncident): Told {
  switch (incident.kind) {
    case 'stale-payload':
      return tellStalePayload(new Scene(past, logged, incident), incident);
    case 'wrong-pointer-type':
      return tellWrongPointerType(new Scene(past, logged, incident), incident);
    case 'misaligned-access':
      return tellMisalignedAccess(new Scene(past, logged, incident), incident);
    case 'field-overrun':
      return tellFieldOverrun(new Scene(past, logged, incident), incident);
    case 'unterminated-slice':
      return tellUnterminatedSlice(new Scene(past, logged, incident), incident);
    case 'invalid-value':
      return tellInvalidValue(past, incident, logged.at);
    case 'unchecked-illegal-behavior':
      return tellUnchecked(past, incident, logged.at);
    case 'wrong-function-type':
      return tellWrongFunctionType(past, incident, logged.at);
    case 'parameter-alias':
      return tellParameterAlias(past, incident, logged.at);
  }
}
