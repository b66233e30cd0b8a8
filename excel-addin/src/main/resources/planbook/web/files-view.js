/** @import { Host, NamedFile } from "./types.js" */
import { button, byId, element } from "./dom.js";
import { showFailure } from "./results-view.js";

/** Offers the files that a task has handed over. @param {NamedFile[]} files @param {Host["open"]} open */
export function showFiles(files, open) {
  byId("file-list").replaceChildren(
    ...files.map((file) => {
      /** @param {string} verb @param {() => void} action */
      const offer = (verb, action) => {
        const made = button("", action, verb);
        made.setAttribute("aria-label", `${verb} ${file.name}`);
        return made;
      };
      const row = element(
        "li",
        "",
        element("span", "", file.name),
        offer("Download", () => download(file)),
      );
      if (open) row.append(offer("Open", () => open(file.body).catch(showFailure)));
      return row;
    }),
  );
  byId("files-hint").hidden = open === null;
  byId("files").hidden = files.length === 0;
}

/** @param {NamedFile} file */
export function download({ name, body }) {
  const link = document.createElement("a");
  // Without a type, a browser keeps the name's own extension, such as .xlsm.
  link.href = URL.createObjectURL(new Blob([body], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
