/** .ci/run turns on the longer sweeps, which `npm test` leaves out to stay quick. */
export const IS_EXHAUSTIVE = Boolean(process.env.EXHAUSTIVE);
