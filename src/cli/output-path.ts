import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, sep } from 'node:path';

const MOST_LINKS = 40;

/**
 * In `link/..`, Unix follows the link and then goes up. Windows just drops both parts, and so do
 * Node's `join`, `resolve` and plain `realpathSync`.
 */
const realFolder = process.platform === 'win32' ? realpathSync : realpathSync.native;

/** Like `join`, but leaves any `..` for the system to work out. */
export function inFolder(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** A path such as `new/` cannot name a file, whether or not anything is there. */
export function namesFolder(path: string): boolean {
  return path.endsWith('/') || path.endsWith(sep);
}

/**
 * Resolves a path's symbolic links, even if the target does not exist. For a path such as /dev/stdout
 * or /dev/fd/3, returns the number of the file descriptor.
 */
export function follow(path: string): string | number {
  for (let hops = 0; hops < MOST_LINKS && !namesFolder(path); hops++) {
    const folder = realFolder(dirname(path));
    path = inFolder(folder, basename(path));
    const [, descriptor] = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`).exec(path) ?? [];
    if (descriptor) return Number(descriptor);
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    const target = readlinkSync(path);
    path = isAbsolute(target) ? target : inFolder(folder, target);
  }
  return path;
}
