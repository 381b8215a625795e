// The layout of the shared memory through which the caller and its workers communicate.
import { COUNTS, OPERAND_WORDS, OUTPUTS, STAGED, STATUSES } from '../job.js';

/** The most tasks in a fork. It must match LN_MAX_TASKS in native/parallel.h. */
const MAX_TASKS = 1024;

/** The protocol's constants. They are one object because a worker cannot import, and is sent them. */
export const PROTOCOL = /* @__PURE__ */ (() =>
  ({
    // Indices of 32-bit words in the control block. DONE, SLEEPERS and CLAIMS each start a cache
    // line, so that writes to one do not slow the readers of another.
    /** Goes up whenever there is new work. Idle workers sleep on it. */
    SIGNAL: 0,
    /** The number of the latest fork, and how many tasks it has. */
    FORK: 1,
    TASKS: 2,
    /** The size of the shared memory, in pages. */
    PAGES: 3,
    /** Set when a worker has failed. */
    FAULT: 4,
    /** How many threads may work. It changes only between forks. The other workers sleep on it. */
    THREADS: 5,
    /** How many tasks the workers have done, and whether the caller is asleep on DONE. */
    DONE: 16,
    WAITING: 17,
    /** How many workers are asleep on SIGNAL. */
    SLEEPERS: 32,
    /** A word for each task: the number of its fork, or 0 once a thread has claimed it. */
    CLAIMS: 48,
    /** The length of the control block. */
    WORDS: 48 + MAX_TASKS,

    // A mailbox carries one chunk of a stack. It starts with an ln_job (native/shim.h), whose
    // addresses are byte offsets in the mailbox.
    MAILBOX_BYTES: 2 ** 20 + 2 ** 12,
    OPERAND_WORDS,
    STAGED,
    OUTPUTS,
    COUNTS,
    STATUSES,
    /** The word, in each operand of the ln_job, that holds the operand's length in bytes. */
    LENGTH: STAGED + 1,
    /**
     * The words after the ln_job: the mailbox's state, the call that it serves, the chunk's first
     * item and length, and how many items failed.
     */
    STATE: 416,
    CALL: 417,
    FIRST: 418,
    COUNT: 419,
    FAILURES: 420,
    /** Two words: where the operation's module starts and ends in the module cache. */
    MODULE: 421,
    /** The name of the operation's export, as character codes that end in 0. */
    NAME: 424,
    /** Where the operands' data starts. */
    PAYLOAD: 512,
    // The states of a mailbox. The caller sets LOADED, and a worker TAKEN and then FINISHED. The
    // caller sets ABANDONED if it stops waiting for that worker.
    FREE: 0,
    LOADED: 1,
    TAKEN: 2,
    FINISHED: 3,
    ABANDONED: 4,

    // The states of a worker. Either side may set ENDED, after which the worker claims nothing.
    STARTING: 0,
    READY: 1,
    ENDED: 2,
    /**
     * A worker ends after this many sleeps in a row, of NAP_MS each. A stopped process loses only
     * one of them, however long it is stopped.
     */
    IDLE_NAPS: 4,
    NAP_MS: 1000,
    /** How long a thread with nothing to do stays awake, in ms. Waking costs about a tenth of this. */
    SPIN_MS: 0.6,
  }) as const)();

export type Protocol = typeof PROTOCOL;

/** What a worker starts with. */
export interface Setup {
  readonly protocol: Protocol;
  readonly control: Int32Array;
  /** One word, which holds the worker's state. */
  readonly state: Int32Array;
  readonly mailboxes: readonly Int32Array[];
  /** Which thread it is, counting the caller as 0. */
  readonly index: number;
  /** The unpatched binary, which runs chunks, and the one on shared memory, which runs tasks. */
  readonly plain: WebAssembly.Module;
  readonly shared: WebAssembly.Module;
  /** The bytes of the `ModuleCache`, which holds the modules that `plain` lacks. */
  readonly cache: Uint8Array;
  readonly memory: WebAssembly.Memory;
}
