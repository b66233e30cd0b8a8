// The shapes of the API's JSON, as openapi.json describes them, and of what the page runs in.

/** @typedef {{ name: string, help: string, required: boolean }} EnquiryField */
/** @typedef {{ name: string, title: string, group: "routine" | "study" | "setup", changesInput: boolean, enquiry: EnquiryField[] }} Task */
/** @typedef {{ name: string, title: string, tasks: Task[] }} Model */
/** @typedef {{ sheet: string | null, cell: string | null, message: string }} Problem */
/** @typedef {{ name: string, text: string, meaning: string }} Figure */

/**
 * @template Data
 * @typedef {object} ChartOf
 * @property {string} title
 * @property {string} valueTitle
 * @property {Data} categories
 * @property {{ title: string, logarithmic: boolean } | null} [across] The horizontal axis of points.
 * @property {{ name: string, mark: "bar" | "column" | "line" | "dashed-line" | "point", colour: string, values: Data, across?: Data | null }[]} series
 */

/** @typedef {ChartOf<(string | number | null)[]> & { shares: boolean }} DrawnChart */

/** @typedef {{ group: string, title: string, subtitle: string, figure: string, mark: string, accent: boolean, text: string, item: string }} Entry */
/** @typedef {{ title: string, text: string, entries: Entry[] }} Listing */
/** @typedef {{ task: string, text: string, listings: Listing[], button: string }} Review */
/** @typedef {{ name: string, description: string, charts: DrawnChart[], listings: Listing[] }} Item */

/**
 * @typedef {object} Step
 * @property {string} label
 * @property {string} title
 * @property {"done" | "next" | "later"} state
 * @property {string} text
 * @property {string} sheet Where the planner's own work is; empty for a task.
 * @property {{ task: string, label: string }[]} actions
 */

/**
 * @typedef {object} Overview
 * @property {string} title
 * @property {Step[]} steps
 * @property {Problem[]} warnings
 * @property {Listing[]} listings
 * @property {Review[]} reviews
 * @property {string[]} itemHeaders
 * @property {Item[]} items
 */

/** @typedef {{ kind: "jobs" | "checks" | "overviews", input: NamedFile, task?: string, confirmed?: boolean }} JobRequest */
/** @typedef {{ name: string, body: Blob }} NamedFile */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {"queued" | "running" | "ok" | "bad-input" | "infeasible" | "error" | "cancelled"} status
 * @property {string | null} model
 * @property {{ step: string, cost: number | null, gap: number | null, done: number | null } | null} progress
 * @property {boolean | null} upToDate
 * @property {boolean} confirmable
 * @property {Overview | null} overview
 * @property {string[]} attachments
 * @property {Problem[]} problems
 * @property {Problem[]} notes
 * @property {string[]} summary
 * @property {Figure[]} figures
 * @property {DrawnChart[]} charts
 */

/** @typedef {Pick<Job, "status" | "problems" | "summary" | "figures">} Quote */

/** @typedef {string | number | boolean | null | { number: number, format: string } | { error: string }} Cell */
/** @typedef {{ name: string, result: string | null, rows?: Cell[][] }} InputSheet */
/** @typedef {{ date1904: boolean, sheets: InputSheet[] }} InputCells */

/**
 * Where the workbook is: in Excel, or in a file that was dropped on the page.
 * @typedef {object} Host
 * @property {string} templateVerb
 * @property {() => Promise<{ name: string, model: string | null, ready: boolean }>} describe
 * @property {boolean} inPlace Whether a task changes the user's own workbook, and not a copy.
 * @property {(task: string | null) => Promise<NamedFile>} input
 * @property {(task: string | null) => Promise<Blob>} peek The input as it is now, for work that writes nothing.
 * @property {(job: Job, task: Task) => Promise<string[]>} deliver Returns what the user should be warned of.
 * @property {((file: Blob) => Promise<void>) | null} open Opens a file as a workbook of its own.
 * @property {(model: string, sample: boolean) => Promise<string>} addTemplate Returns what was done.
 * @property {((problem: Problem) => Promise<void>) | null} reveal
 */

export {};
