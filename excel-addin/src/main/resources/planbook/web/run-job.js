/** @import { Daemon } from "./daemon.js" */
/** @import { ProgressView } from "./progress-view.js" */
/** @import { Job, JobRequest } from "./types.js" */
import { byId } from "./dom.js";
import { showFailure } from "./results-view.js";

/**
 * Follows a job to its end, and then removes it from the daemon.
 * @param {Daemon} daemon @param {ProgressView} progress @param {JobRequest} request
 * @param {(ended: Job) => Promise<void>} [use] may still fetch the job's results
 */
export async function runJob(daemon, progress, request, use) {
  const job = await daemon.submit(request);
  const solves = request.kind === "jobs";
  /** @param {"stop" | "cancel"} how */
  const end = (how) => () => daemon.end(job, how).catch(showFailure);
  progress.offer(solves ? end("stop") : null, end("cancel"));
  // An overview follows a result, which keeps the focus.
  if (request.kind !== "overviews") byId(solves ? "stop" : "cancel").focus();
  // A page that is closed must not leave its job in the worker.
  const forget = () => daemon.forget(job).catch(() => {});
  addEventListener("pagehide", forget);
  try {
    const ended = await daemon.follow(job, (update) => progress.update(update));
    await use?.(ended);
    return ended;
  } finally {
    removeEventListener("pagehide", forget);
    await forget();
  }
}
