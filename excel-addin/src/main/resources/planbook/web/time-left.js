const FIRST_SECONDS = 3;
const FIRST_SHARE = 0.02;
/** A new estimate takes about this long to outweigh the earlier ones. */
const SMOOTHING_SECONDS = 5;

/** Estimates when work will end from the share that is done. All times are in seconds. */
export class TimeLeft {
  /** @type {{ time: number, done: number } | null} */
  #first = null;
  #last = { time: 0, done: 0 };
  /** @type {number | null} */
  #end = null;

  /** @param {number | null} done @param {number} time */
  record(done, time) {
    // A share that falls belongs to other work, whose speed is not known yet.
    if (done === null || !this.#first || done < this.#last.done) {
      this.#first = done === null ? null : { time, done };
      this.#last = { time, done: done ?? 0 };
      this.#end = null;
      return;
    }
    if (done === this.#last.done) return;
    const spent = time - this.#first.time;
    const gained = done - this.#first.done;
    if (spent >= FIRST_SECONDS && gained >= FIRST_SHARE) {
      const end = time + (spent * (1 - done)) / gained;
      const weight = 1 - Math.exp((this.#last.time - time) / SMOOTHING_SECONDS);
      this.#end = this.#end === null ? end : this.#end + weight * (end - this.#end);
    }
    this.#last = { time, done };
  }

  /** Null before the speed is known, and once the estimate has passed. @param {number} time */
  at(time) {
    return this.#end !== null && this.#end > time ? this.#end - time : null;
  }
}

/** No more exact than an estimate is. @param {number} seconds */
export function inWords(seconds) {
  if (seconds <= 55) return `about ${5 * Math.ceil(seconds / 5)} s`;
  return `about ${Math.round(seconds / 60)} min`;
}
