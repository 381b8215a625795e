// The words of shared memory through which the caller and its workers talk.
import { COUNTS, OPERAND_WORDS, OUTPUTS, STAGED, STATUSES } from '../job.js';

/** As LN_MAX_PIECES in native/parallel.h. */
const MAX_PIECES = 1024;

/** A worker's program cannot import, so it is handed all of these. */
export const PROTOCOL = /* @__PURE__ */ (() =>
  ({
    // Places in the control block. Those that change at every fork are a cache line apart.
    /** Goes up whenever there is new work. Idle workers sleep on it. */
    SIGNAL: 0,
    /** The number of the latest fork, and how many pieces it has. */
    FORK: 1,
    PIECES: 2,
    /** The size of the shared memory, in pages. */
    PAGES: 3,
    /** Set when a worker has failed, and when the workers are to end. */
    FAULT: 4,
    STOP: 5,
    /** How many pieces the workers have done, and whether the caller sleeps on that. */
    DONE: 16,
    WAITING: 17,
    SLEEPERS: 32,
    STARTED: 33,
    /** For each piece, the number of its fork until a thread claims it. */
    CLAIMS: 48,
    WORDS: 48 + MAX_PIECES,

    // A tray carries one chunk of a stack. It starts with an ln_job, whose addresses are the tray's.
    TRAY_BYTES: 2 ** 20 + 2 ** 12,
    OPERAND_WORDS,
    STAGED,
    OUTPUTS,
    COUNTS,
    STATUSES,
    /** In each operand of that job, the bytes of its chunk. */
    LENGTH: STAGED + 1,
    /** After the job: the tray's state, which call it serves, its chunk, and how many items failed. */
    STATE: 416,
    CALL: 417,
    FIRST: 418,
    COUNT: 419,
    FAILURES: 420,
    /** Where the operation's piece starts and ends on the shelf. */
    PIECE: 421,
    /** The name of the operation's export, as character codes that end in 0. */
    NAME: 424,
    CARGO: 512,
    // The states of a tray. The caller makes it LOADED, and ABANDONED if a worker keeps it too long.
    FREE: 0,
    LOADED: 1,
    TAKEN: 2,
    FINISHED: 3,
    ABANDONED: 4,

    /** How long a thread with nothing to do stays awake, in ms. Waking costs about a tenth of this. */
    SPIN_MS: 0.6,
  }) as const)();

export type Protocol = typeof PROTOCOL;

/** What a worker starts with. */
export interface Setup {
  readonly protocol: Protocol;
  readonly control: Int32Array;
  readonly trays: readonly SharedArrayBuffer[];
  /** Which thread it is, counting the caller as 0, and how many there are. */
  readonly index: number;
  readonly threads: number;
  /** The binary as it is, for chunks, and as it is on the shared memory, for pieces. */
  readonly plain: WebAssembly.Module;
  readonly shared: WebAssembly.Module;
  /** Holds the pieces of the binary that `plain` lacks, once a tray names them. */
  readonly shelf: Uint8Array;
  readonly memory: WebAssembly.Memory;
}
