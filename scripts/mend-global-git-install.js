// In `npm install -g git+…`, npm prepares a temporary clone by running itself there, still in global
// mode. That run replaces the package's empty folder with a link to the clone, so the package would
// be unpacked through the link and deleted with it. This puts the empty folder back.
import { chmodSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const {
  npm_config_global_prefix: prefix,
  npm_package_name: name,
  _PACOTE_NO_PREPARE_: isInnerRun,
} = process.env;
const clone = realpathSync('.');

if (prefix && name && !isInnerRun && /[\\/]git-clone[^\\/]*$/.test(clone)) {
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (
    lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink() &&
    realpathSync(folder) === clone
  ) {
    unlinkSync(folder);
    mkdirSync(folder);
    // npm will see that the command's link already exists, and so will not make the command executable.
    chmodSync('lib/cli.cjs', 0o755);
  }
}
