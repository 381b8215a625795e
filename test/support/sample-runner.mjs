// Runs samples of the docs one after another, so that the package is loaded once for all of them.
// Each message names a folder with an example.mjs. The reply has what it threw or wrote to stderr.
import { pathToFileURL } from 'node:url';

let stderr = '';
process.stderr.write = (text) => {
  stderr += text;
  return true;
};

process.on('message', async (folder) => {
  process.chdir(folder);
  await import(pathToFileURL('example.mjs').href).catch((error) => (stderr += error.stack));
  // Node prints a warning on a later tick.
  await new Promise(setImmediate);
  process.send({ stderr });
  stderr = '';
});
