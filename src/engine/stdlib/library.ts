import type { StdSource } from '../api.ts';
import { stdFileAt } from '../places.ts';
import type { Release } from '../report.ts';
import { FileNeeded, type Library, type ParsedFile } from '../sema/library.ts';
import { padStubs, parse, restoreBodies, SourceFile } from '../syntax/index.ts';
import { bodiesPath, BUILTIN_MODULE, hostOverlayPath, legacyOverlayPaths, REPLACED_FILES } from './paths.ts';

/** The point release whose behaviour each layer follows. */
const PATCH_LEVELS: Record<Release, number> = {
  '0.10': 1,
  '0.11': 0,
  '0.12': 1,
  '0.13': 0,
  '0.14': 1,
  '0.15': 2,
  '0.16': 0,
};

function parseTrusted(path: string, text: string): ParsedFile {
  const source = new SourceFile(path, text);
  return { source, root: parse(source, { lazyBodies: true }) };
}

/** Parses each file once, when it is first asked for. */
export class StdLibrary implements Library {
  private readonly parsed = new Map<string, ParsedFile | null>();
  private readonly builtinModules = new Map<string, ParsedFile>();

  constructor(private readonly std: StdSource) {}

  file(path: string): ParsedFile | null {
    return REPLACED_FILES.has(path) ? null : this.parsedFile(path, path);
  }

  hostOverlay(path: string): ParsedFile | null {
    return this.parsedFile(path, hostOverlayPath(path));
  }

  legacyOverlays(path: string, release: Release): readonly ParsedFile[] {
    return legacyOverlayPaths(path, release).flatMap((overlay) => this.parsedFile(path, overlay) ?? []);
  }

  builtinModule(isTest: boolean, release: Release): ParsedFile {
    const minor = release.slice('0.'.length);
    const patch = PATCH_LEVELS[release];
    const settings = `
      pub const is_test = ${isTest};
      pub const zig_version: std.SemanticVersion = .{ .major = 0, .minor = ${minor}, .patch = ${patch} };
      pub const zig_version_string = "${release}.${patch}";`;
    let module = this.builtinModules.get(settings);
    if (!module) {
      module = parseTrusted('builtin', `${this.text(BUILTIN_MODULE)}\n${settings}`);
      this.builtinModules.set(settings, module);
    }
    return module;
  }

  /** An overlay goes by the path of the file that it joins, so their imports resolve alike. */
  private parsedFile(path: string, location: string): ParsedFile | null {
    let file = this.parsed.get(location);
    if (file === undefined) {
      const text = this.text(location);
      file =
        text === null
          ? null
          : this.withBodiesOnDemand({ ...parseTrusted(path, padStubs(text)), place: stdFileAt(location) });
      this.parsed.set(location, file);
    }
    return file;
  }

  private withBodiesOnDemand(file: ParsedFile): ParsedFile {
    const { source } = file;
    let isWhole = false;
    const wholeText = (): string => {
      if (!isWhole) source.replaceText(restoreBodies(source.text, this.text(bodiesPath(source.path)) ?? ''));
      isWhole = true;
      return source.text;
    };
    return { ...file, wholeText };
  }

  private text(path: string): string | null {
    const text = this.std.read(path);
    if (text === undefined) throw new FileNeeded(path);
    return text;
  }
}
