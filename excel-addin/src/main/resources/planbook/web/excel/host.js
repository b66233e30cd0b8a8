/** @import { App } from "../app.js" */
/** @import { Daemon } from "../daemon.js" */
/** @import { Host, InputSheet, Job, Problem } from "../types.js" */
import { asJson, Failure } from "../daemon.js";
import { byId, element } from "../dom.js";
import { showFailure } from "../results-view.js";
import { inExcel } from "./batch.js";
import { onEdit, onRowSelected, withoutEvents } from "./events.js";
import { listSheets, readRows } from "./read.js";
import { selfTest } from "./self-test.js";
import { writeSheets } from "./write.js";

/** The workbook that is open in Excel. @implements {Host} */
export class ExcelHost {
  #daemon;
  /** @type {{ task: string | null, body: Blob } | null} */
  #submitted = null;
  templateVerb = "Insert";
  inPlace = true;

  /** @param {Daemon} daemon */
  constructor(daemon) {
    this.#daemon = daemon;
  }

  /** @param {App} app */
  attach(app) {
    byId("help").hidden = false;
    onEdit(() => app.view.markEdited()).catch(showFailure);
    onRowSelected((row, above) => app.view.items.showRow(row, above)).catch(showFailure);
    byId("self-test").onclick = () =>
      app.work("Testing this Excel", async () => {
        const lines = await withoutEvents(selfTest);
        byId("self-test-results").replaceChildren(...lines.map((line) => element("li", "", line)));
      });
  }

  describe() {
    return inExcel(async (context) => {
      const { name, model } = await this.#inspect(context, null);
      return { name, model, ready: true };
    });
  }

  /** @param {string | null} task */
  async input(task) {
    const input = await this.#read(task);
    this.#submitted = { task, body: input.body };
    return input;
  }

  /** @param {string | null} task */
  async peek(task) {
    return (await this.#read(task)).body;
  }

  /** Reads only the sheets that the daemon asks for. @param {string | null} task */
  #read(task) {
    return inExcel(async (context) => {
      const { name, cells, sheets } = await this.#inspect(context, task);
      for (const sheet of cells.sheets) {
        if (sheets.includes(sheet.name)) sheet.rows ??= await readRows(context, sheet.name);
      }
      return { name, body: asJson(cells) };
    });
  }

  /** @param {Excel.RequestContext} context @param {string | null} task */
  async #inspect(context, task) {
    context.workbook.load("name");
    const cells = await listSheets(context);
    for (const sheet of cells.sheets) {
      if (sheet.name.trim().toLowerCase() === "settings")
        sheet.rows = await readRows(context, sheet.name);
    }
    return { name: context.workbook.name, cells, ...(await this.#daemon.inspect(cells, task)) };
  }

  /** @param {Job} job */
  async deliver(job) {
    const report = await this.#daemon.resultCells(job);
    const { sheets, edits = [] } = report;
    const now = await this.#read(this.#submitted?.task ?? null);
    const edited = (await now.body.text()) !== (await this.#submitted?.body.text());
    if (edited && (edits.length > 0 || sheets.some(({ result }) => result === null))) {
      throw new Failure(
        "Nothing was written",
        "The workbook was changed in the meantime. Try again.",
      );
    }
    await inExcel(async (context) => {
      // The user may have made or taken over one of these sheets while the job ran.
      refuseToOverwrite(
        (await listSheets(context)).sheets,
        sheets,
        "Solve again, and the results will go beside it.",
      );
      await withoutEvents(() => writeSheets(context, report));
    });
    return edited
      ? [
          "The workbook was changed during the solve, and these results do not reflect that. Solve again.",
        ]
      : [];
  }

  /** @param {string} model @param {boolean} sample */
  addTemplate(model, sample) {
    return inExcel(async (context) => {
      const workbook = await listSheets(context);
      const sheets = await this.#daemon.templateCells(model, sample, workbook.date1904);
      refuseToOverwrite(workbook.sheets, sheets, "Insert the template into a new workbook.");
      await withoutEvents(() => writeSheets(context, { sheets }));
      return sample
        ? "It holds synthetic data, and is ready to solve."
        : "The sheet Guide says how to fill it in.";
    });
  }

  /** A pane cannot download in every Excel, but it can open a workbook. @param {Blob} file */
  async open(file) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    await Excel.createWorkbook(
      btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")),
    );
  }

  /** @param {Problem} problem */
  reveal({ sheet, cell }) {
    // The pane must stay at the problem, and not follow the selection to its row's item.
    return withoutEvents(() =>
      inExcel(async (context) => {
        const target = context.workbook.worksheets.getItemOrNullObject(sheet ?? "");
        await context.sync();
        if (target.isNullObject) return;
        // A hidden sheet cannot be activated.
        target.visibility = "Visible";
        target.activate();
        target.getRange(cell ?? "A1").select();
        await context.sync();
      }),
    );
  }
}

/** @param {InputSheet[]} present @param {InputSheet[]} coming @param {string} advice */
function refuseToOverwrite(present, coming, advice) {
  const taken = present.filter((old) =>
    coming.some(
      ({ name, result }) =>
        name.toLowerCase() === old.name.toLowerCase() && (result === null || result !== old.result),
    ),
  );
  if (taken.length > 0) {
    throw new Failure(
      "Nothing was written",
      `This workbook has its own sheet ${taken.map(({ name }) => name).join(", ")}. ${advice}`,
    );
  }
}
