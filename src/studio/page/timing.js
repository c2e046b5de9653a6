// Waiting, and keeping up with changes that come faster than they can be worked on.

/** @param {number} milliseconds */
export function sleep(milliseconds) {
  return new Promise((done) => setTimeout(done, milliseconds));
}

/**
 * Makes a function that starts `work`, or if that is under way, has it run once more afterwards.
 * So however many changes come meanwhile, only the last is worked on.
 * @param {() => Promise<void>} work
 */
export function latest(work) {
  let isWanted = false;
  let isRunning = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isWanted) {
        isWanted = false;
        await work();
      }
    } finally {
      isRunning = false;
    }
  };
}
