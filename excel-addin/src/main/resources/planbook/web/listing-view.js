/** @import { Entry, Listing } from "./types.js" */
import { button, element } from "./dom.js";

/** As in routine.css. */
const LEADING = 3;

/** @typedef {((item: string) => void) | null} ShowItem */

/** @param {Listing} shown @param {ShowItem} showItem makes the entries about an item into links */
export function listing({ title, text, entries }, showItem) {
  const body = element("div", "entries");
  let list = null;
  let heading = "";
  for (const entry of entries) {
    if (!list || entry.group !== heading) {
      heading = entry.group;
      list = element("ul", "plain");
      body.append(...(heading ? [element("h4", "", heading)] : []), list);
    }
    list.append(row(entry, showItem));
  }
  const made = element("section", list ? "listing" : "listing bare", element("h3", "", title));
  if (text) made.append(element("p", "quiet", text));
  if (list) made.append(body);
  // A narrow pane cuts a ranked list short, so that the next list is within reach.
  if (!heading && entries.length > LEADING) {
    made.classList.add("short");
    const showAll = () => {
      made.classList.remove("short");
      body.focus({ preventScroll: true });
    };
    made.append(button("link more", showAll, `Show all ${entries.length}`));
  }

  // A list that scrolls must be within reach of the keyboard.
  body.tabIndex = 0;
  body.setAttribute("role", "group");
  body.setAttribute("aria-label", title);
  return made;
}

/** @param {Entry} entry @param {ShowItem} showItem */
function row({ title, subtitle, figure, mark, accent, text, item }, showItem) {
  const name =
    showItem && item ? button("link", () => showItem(item), title) : element("strong", "", title);
  return element(
    "li",
    accent ? "accent" : "",
    element(
      "span",
      "name",
      name,
      " ",
      element("span", "quiet", subtitle),
      " ",
      ...(mark ? [element("mark", "", mark)] : []),
    ),
    element("span", "figure", figure),
    ...(text ? [element("p", "quiet", text)] : []),
  );
}
