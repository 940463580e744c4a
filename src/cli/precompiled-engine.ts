/** Stands in for the engine's index in the built command, which then starts from the engine's bytecode. */
import { readFileSync } from 'node:fs';
import { loadEngineScript } from './engine-script.ts';
import { ENGINE_BYTECODE } from './locations.ts';

export const { createEngine, createPackedStd, decodeSource, SourceError } = loadEngineScript(
  readFileSync(ENGINE_BYTECODE),
).engine;
