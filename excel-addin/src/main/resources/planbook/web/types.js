// The shapes of the API's JSON, as openapi.json describes them, and of what the page runs in.

/** @typedef {{ name: string, help: string, required: boolean }} EnquiryField */
/** @typedef {{ name: string, title: string, changesInput: boolean, enquiry: EnquiryField[] }} Task */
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

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {"queued" | "running" | "ok" | "bad-input" | "infeasible" | "error" | "cancelled"} status
 * @property {string | null} model
 * @property {{ step: string, cost: number | null, gap: number | null, done: number | null } | null} progress
 * @property {boolean | null} upToDate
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
 * @property {(task: string | null) => Promise<{ name: string, body: Blob }>} input
 * @property {(task: string) => Promise<Blob>} peek The input as it is now, for a task that writes nothing.
 * @property {(job: Job) => Promise<string[]>} deliver Returns what the user should be warned of.
 * @property {(() => void) | null} download Null until there is a solved file.
 * @property {(model: string, sample: boolean) => Promise<string>} addTemplate Returns what was done.
 * @property {((problem: Problem) => Promise<void>) | null} reveal
 */

export {};
