// Reads the logs of LAPACK's testers, which exit with 0 whatever they find, and gives the verdict.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** The failures that are expected, by tester. README.md gives the reason for each. */
const KNOWN = {
  'c-sep': [/^Matrix order= 20, type=10, seed=2143, 35,1093,3225, result 65 is 1\d\d\.\d+$/],
  // These two are with the fused kernels.
  's-sep': [/^Matrix order= 20, type=10, seed= 757, 19, 542,2065, result 83 is 5\d\.\d+$/],
  'd-nep': [/^Matrix order= 5, type=18, seed= 724, 571,3077, 425, result 11 is 2\d\.\d+$/],
};

/** The lines that count tests. A routine of level 1 has no count, and is taken as one test. */
const PASSED =
  /passed the threshold \( ?(\d+) tests run\)|PASSED THE .* \( ?(\d+) CALLS\)|- PASS -/;
const FAILED = /(\d+) out of (\d+) tests failed/;

/** Anything else that tells of trouble: a wrong result, an error code, or a library not loaded. */
const TROUBLE = /fail|fatal|suspect|illegal|info ?=|error (code|messages)|preloaded|\*\*\*/i;

function judge(name, log) {
  const lines = log.split('\n').map((line) => line.trim().replace(/ +/g, ' '));
  const tally = { tests: 0, failed: 0, known: 0 };
  const problems = [];
  for (const line of lines) {
    const [passed, failed] = [PASSED.exec(line), FAILED.exec(line)];
    if (passed) {
      tally.tests += Number(passed[1] ?? passed[2] ?? 1);
    } else if (failed) {
      tally.tests += Number(failed[2]);
      tally.failed += Number(failed[1]);
    } else if (KNOWN[name]?.some((pattern) => pattern.test(line))) {
      tally.known++;
      tally.failed--;
    } else if (TROUBLE.test(line)) {
      if (/FAILED ON CALL|^FAIL$/.test(line)) tally.failed++; // The BLAS testers keep no count.
      problems.push(line);
    }
  }
  if (tally.failed !== 0) problems.push(`${tally.failed} tests failed.`);
  if (tally.tests === 0) problems.push('It ran no test.');
  // A Fortran STOP also exits with 0. The testers of level 1 have no closing line.
  if (!name.endsWith('blat1') && !/end of tests/i.test(log)) problems.push('It stopped early.');
  if (lines.at(-2) !== 'exit status 0') problems.push(`It ended with ${lines.at(-2)}.`);
  return { tally, problems };
}

const groupOf = (name) => (/blat/.test(name) ? 'BLAS' : /lin/.test(name) ? 'linear' : 'eigenvalue');

const totals = {};
for (const path of process.argv.slice(2)) {
  const name = basename(path, '.log');
  const { tally, problems } = judge(name, readFileSync(path, 'utf8'));
  const total = (totals[groupOf(name)] ??= { tests: 0, failed: 0, known: 0 });
  for (const column in total) total[column] += tally[column];
  if (problems.length > 0) {
    console.error(`${name} failed. See ${path}\n  ${problems.slice(0, 10).join('\n  ')}`);
    process.exitCode = 1;
  }
}
console.table(totals);
