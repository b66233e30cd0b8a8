/** @import { InputCells, Job, JobRequest, Model, NamedFile, Quote } from "./types.js" */
/** @import { OutputSheet, Report } from "./excel/sheet-types.js" */

/** A failure with a title and advice that are fit to show. */
export class Failure extends Error {
  /** @param {string} title @param {string} advice */
  constructor(title, advice) {
    super(advice);
    this.title = title;
  }
}

export class NotPaired extends Failure {
  constructor() {
    super(
      "This page is not paired with Planbook",
      "Look in the folder .planbook of your user folder. In a browser, open its file open-planbook.html. Or paste the content of its file token here.",
    );
  }
}

const notRunning = () =>
  new Failure(
    "Planbook is not running",
    "Start Planbook, and try again. With the Excel add-in, it starts when you sign in to this computer. Your workbook is as it was.",
  );

/** The daemon's API. */
export class Daemon {
  #token;

  /** @param {() => string} token */
  constructor(token) {
    this.#token = token;
  }

  /** @param {string} method @param {string} path @param {Blob} [body] */
  async #call(method, path, body) {
    const headers = { Authorization: `Bearer ${this.#token()}` };
    const response = await fetch(`/api/v1${path}`, {
      method,
      headers,
      body,
      keepalive: method === "DELETE",
    }).catch(() => {
      throw notRunning();
    });
    if (response.status === 401) {
      throw new NotPaired();
    }
    if (!response.ok) {
      throw new Failure("Planbook cannot do this", (await response.json()).message);
    }
    return response;
  }

  /** @returns {Promise<Model[]>} */
  async models() {
    return (await (await this.#call("GET", "/models")).json()).models;
  }

  /** @param {string} model @param {boolean} sample */
  async templateWorkbook(model, sample) {
    return (await this.#call("GET", `/models/${model}/template/workbook?sample=${sample}`)).blob();
  }

  /** @param {string} model @param {boolean} sample @param {boolean} date1904 @returns {Promise<OutputSheet[]>} */
  async templateCells(model, sample, date1904) {
    const path = `/models/${model}/template/cells?sample=${sample}&date1904=${date1904}`;
    return (await (await this.#call("GET", path)).json()).sheets;
  }

  /** @param {InputCells} cells @param {string | null} task @returns {Promise<{ model: string | null, sheets: string[] }>} */
  async inspect(cells, task) {
    const query = new URLSearchParams(task ? { task } : {});
    return (await this.#call("POST", `/inspections?${query}`, asJson(cells))).json();
  }

  /** @param {JobRequest} request @returns {Promise<Job>} */
  async submit({ kind, input: { name, body }, task, confirmed }) {
    const query = new URLSearchParams(task ? { name, task } : { name });
    if (confirmed) query.set("confirm", "true");
    return (await this.#call("POST", `/${kind}?${query}`, body)).json();
  }

  /** @param {Blob} input @param {string} task @param {[string, string][]} values @returns {Promise<Quote>} */
  async quote(input, task, values) {
    const query = new URLSearchParams({ task });
    for (const [name, value] of values) query.append("set", `${name}=${value}`);
    return (await this.#call("POST", `/quotes?${query}`, input)).json();
  }

  /**
   * Follows a job to its end. EventSource cannot send the token, so the stream is read by hand.
   * @param {Job} job @param {(job: Job) => void} onUpdate @returns {Promise<Job>}
   */
  async follow(job, onUpdate) {
    const reader = (await this.#call("GET", `/jobs/${job.id}/events`)).body?.getReader();
    const decoder = new TextDecoder();
    let latest = job;
    let pending = "";
    while (latest.status === "queued" || latest.status === "running") {
      const chunk = await reader?.read().catch(() => undefined);
      if (!chunk || chunk.done) throw notRunning();
      const events = (pending + decoder.decode(chunk.value, { stream: true })).split("\n\n");
      pending = events.pop() ?? "";
      for (const event of events) {
        latest = JSON.parse(event.slice("data: ".length));
        onUpdate(latest);
      }
    }
    return latest;
  }

  /** @param {Job} job @param {"stop" | "cancel"} how */
  async end(job, how) {
    await this.#call("POST", `/jobs/${job.id}/${how}`);
  }

  /** Gets through also while the page is closing. @param {Job} job */
  async forget(job) {
    await this.#call("DELETE", `/jobs/${job.id}`);
  }

  /** @param {Job} job */
  async resultWorkbook(job) {
    return (await this.#call("GET", `/jobs/${job.id}/workbook`)).blob();
  }

  /** @param {Job} job @returns {Promise<NamedFile[]>} */
  attachments(job) {
    return Promise.all(
      job.attachments.map(async (name, index) => ({
        name,
        body: await (await this.#call("GET", `/jobs/${job.id}/attachments/${index}`)).blob(),
      })),
    );
  }

  /** @param {Job} job @returns {Promise<Report>} */
  async resultCells(job) {
    return await (await this.#call("GET", `/jobs/${job.id}/cells`)).json();
  }
}

/** @param {InputCells} cells */
export function asJson(cells) {
  return new Blob([JSON.stringify(cells)], { type: "application/json" });
}
