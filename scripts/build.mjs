// Makes dist/ from src/ and from the binaries that scripts/build-wasm.sh left in build/.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeDeclarations } from './package/declarations.mjs';
import { writeScripts } from './package/scripts.mjs';

function writeNotices() {
  const fflate = readFileSync('node_modules/fflate/LICENSE', 'utf8');
  const linked = readFileSync('build/lnarray.notices.txt', 'utf8');
  writeFileSync('dist/lnarray.notices.txt', `${linked}\n\nfflate\n======\n\n${fflate}`);
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/cjs', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
await Promise.all([writeScripts(), writeDeclarations()]);
copyFileSync('build/lnarray.wasm', 'dist/lnarray.wasm');
writeNotices();
console.error('build: wrote dist/');
