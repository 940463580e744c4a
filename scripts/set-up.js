// Installs the packages unless they are in place. It runs before any is, so it uses only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) ? readJson(manifest).version === version : optional === true;
}

const locked = Object.entries(readJson('package-lock.json').packages).filter(([folder]) => folder !== '');
if (!locked.every(isInstalled)) {
  // Not `npm ci`, which would also delete the real compiler's cached transcripts.
  // With scripts on, installing would run `prepare`, which starts with this file.
  const command = 'npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund';
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true });
  process.exitCode = status ?? 1;
}
