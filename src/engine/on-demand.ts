/** Engine code that few programs need, fetched when a run first asks for it. */

/** Thrown before anything has changed. The run waits for `load`, and tries again. */
export class CodeNeeded extends Error {
  constructor(readonly load: () => Promise<unknown>) {
    super('a part of the engine is not loaded yet');
  }
}

/** The result gives the module, or throws `CodeNeeded`. */
export function onDemand<Module>(load: () => Promise<Module>): () => Module {
  let module: Module | undefined;
  return () => {
    if (!module) throw new CodeNeeded(async () => (module = await load()));
    return module;
  };
}
