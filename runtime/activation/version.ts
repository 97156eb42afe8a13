import { runtimeTooOld } from './errors.js';

/** Goes up whenever generated code starts to need something that earlier runtimes lack. */
export const RUNTIME_VERSION = 1;

export function checkVersion(version: number): void {
  if (version > RUNTIME_VERSION) throw runtimeTooOld();
}
