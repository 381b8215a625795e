// Matrix equations: Sylvester, Lyapunov and Riccati.
export * from './sylvester.js';
export * from './riccati.js';
