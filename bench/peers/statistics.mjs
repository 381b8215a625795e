// Packages installed in this folder resolve only from inside it.
export { median, medianAbsoluteDeviation } from 'simple-statistics';
