import type { Module } from '../api.ts';

/** A program, or a file of tests, with all that the build gives it. */
export interface Target {
  name: string;
  /** Its root file. */
  path: string;
  modules?: Record<string, Module>;
  args?: string[];
  testFilter?: string[];
  /** What the build would write, such as modules of options, and whatever else takes the place of the disk. */
  files?: Record<string, Uint8Array>;
  /** Files that the build hands to it as arguments. */
  inputs?: string[];
  /** The steps of `zig build` that lead to it. */
  steps?: string[];
  /** Why each of these names, which the build lets it import, leads nowhere. */
  lacks?: Record<string, string>;
  /** The least version of Zig that its project asks for, if that is later than any that the engine has. */
  laterZig?: string;
}

export interface Project {
  /** The likeliest comes first: that of the step `run`, then those that are installed. */
  programs: Target[];
  tests: Target[];
  /** What couldn't be followed, and may have hidden a program or a test. */
  notes: string[];
  /** The options that the build asked for. */
  options: string[];
}

export interface BuildSettings {
  /** As `-Dname=value` gives them. */
  options?: [name: string, value: string][];
  /** As `zig build run -- …` gives them. */
  args?: string[];
}
