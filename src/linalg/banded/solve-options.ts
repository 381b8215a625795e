// The options and the wording that the banded and Toeplitz solvers share.
import { FAILURE_OPTIONS, type Causes } from '../../stack/failures.js';
import { CONDITION_OPTION } from '../../stack/ill-conditioning.js';

export const SOLVE_OPTIONS = /* @__PURE__ */ (() => ({
  ...FAILURE_OPTIONS,
  ...CONDITION_OPTION,
}))();

export const CAUSES: Causes = {
  ILL_CONDITIONED:
    'the matrix is singular to working precision. Fix an unknown, or add to the diagonal. ' +
    "To accept it, pass { illConditioned: 'ignore' }.",
};
