// Edits to the types of the first release: some that break programs, and some that only add.

export const MUTATED = 'a90bcd6';

/** What is done, the start of a probe that must report it, and the edit. Each has its own probes. */
export const BREAKS: [string, string, RegExp, string][] = [
  ['a removed function', 'm.kron(', /export function kron<.*/, ''],
  ['a removed type', 'void v<m.SliceSpec>', /export type \{ SliceSpec \}.*/, ''],
  ['a removed option', 'm.savetxt(', /(interface SavetxtOptions [^}]*)footer\?: string;/, '$1'],
  ['a removed value of an option', 'm.svdvals(', /'gesvd' \| 'jacobi'/, "'gesvd'"],
  ['an option now required', 'm.mmwrite(', /(interface MmwriteOptions [^}]*comment)\?/, '$1'],
  ['a parameter now required', 'm.random.seed(', /seed\(value\?/, 'seed(value'],
  ['a narrowed parameter', 'node.save(', /type Path = string \| URL/, 'type Path = string'],
  ['a narrowed constraint', 'm.det(', /(function det<A extends )ArrayInput/, '$1number[][]'],
  ['a narrowed input type', 'void (v<BigInt64Array>()', /\| BigInt64Array /, ''],
  ['a narrowed letter', 'm.lapack.dgetrs(', /Letter<'N' \| 'T' \| 'C'>/, "Letter<'N' | 'T'>"],
  ['a result of another dtype', 'm.norm(', /(function norm<.*): RealArray/, '$1: FloatArray'],
  ['a result of any type', 'm.inv(', /(function inv<.*\)): .*/, '$1: any;'],
  ['a result that may be absent', 'm.allclose(', /(function allclose.*);/, '$1 | undefined;'],
  ['a renamed result', 'm.polar(', /(type PolarResult.*)\bp:(.*)'p'/, "$1h:$2'h'"],
  ['results in another order', 'm.qr(', /\[ 'r', 'p' \]/, "[ 'p', 'r' ]"],
  ['a lost overload', 'm.eye(', /export function eye<.*m: number.*/, ''],
  ['a lost exact overload', 'm.svd(', /export function svd<.*computeUv: 'vh'.*/, ''],
  ['a lost general overload', 'm.lstsq(', /export function lstsq<.*\?: LstsqOptions\).*/, ''],
  [
    'a lost type parameter',
    'm.pinv<',
    /function pinv<.*>\(a: A(.*)<A>/,
    'function pinv(a: any$1<1>',
  ],
  ['a removed method', 'v<m.random.Generator>().normal', /^ +normal\(.*/m, ''],
  ['a changed field of an error', 'new m.LinAlgError(', /(readonly indices: number\[\])\[\]/, '$1'],
];

export const ADDITIONS: [RegExp, string][] = [
  [/interface FailureOptions \{/, '$& out?: import("release/lnarray").LnArray;'],
  [/'gesvd' \| 'jacobi'/, "$& | 'qdwh'"],
  [/class LnArray<.*\{/, '$& ravel(): LnArray<D>; readonly rows: number;'],
  [/(function kron<.*?b: B)\)/, '$1, options?: { out?: unknown })'],
  [/export function det<.*/, '$& export function det(a: string): number;'],
  [/export function inv<.*/, '$& export function sqrtm(a: number): number;'],
  [/type Path = string \| URL/, '$& | number'],
  [/class LinAlgError .*\{/, '$& readonly count: number;'],
];
