"use strict";

const GROUPS_AT_ONCE = 100;
const CASES_AT_ONCE = 50;
const FEW_RESULTS = 10;

const { pool, groups } = JSON.parse(document.getElementById("data").textContent);
const filters = document.getElementById("filters");
const fields = filters.elements;
const list = document.getElementById("groups");

for (const group of groups) {
  group.rows = group.rows.map(([id, driver, kind, spec, clauses, message, output, detail]) =>
    ({ id, driver, kind, spec, clauses, message, output, detail }));
}

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function button(label, className, onclick) {
  return Object.assign(element("button", className, label), { onclick });
}

function counted(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/** A details element whose content is made when it first opens. */
function lazyDetails(className, summary, open, fill) {
  const details = element("details", className, summary);
  if (open) {
    details.open = true;
    fill(details);
  } else {
    details.addEventListener("toggle", () => fill(details), { once: true });
  }
  return details;
}

/** Appends a page of items, and a button for the next page. */
function appendPage(parent, items, size, build, start = 0) {
  const page = items.slice(start, start + size).map((item, index) => build(item, start + index));
  parent.append(...page);
  const left = items.length - start - size;
  if (left > 0) {
    parent.append(button(`Show more (${left.toLocaleString("en")} left)`, "more", (event) => {
      event.target.remove();
      const first = appendPage(parent, items, size, build, start + size);
      (first.querySelector("summary") ?? first).focus();
    }));
  }
  return page[0];
}

function offerReproducer(reproducer) {
  const source = reproducer.querySelector("pre");
  const save = () => {
    const href = URL.createObjectURL(new Blob([source.textContent], { type: "text/x-c" }));
    Object.assign(document.createElement("a"), { href, download: "r.c" }).click();
  };
  const copy = () => {
    getSelection().selectAllChildren(source);
    navigator.clipboard?.writeText(source.textContent);
  };
  source.before(button("Save as r.c", "", save), button("Copy", "", copy));
}

/** A long trace scrolls, and its first failed step is near its end. */
function revealFailure(trace) {
  trace.scrollTop = (trace.querySelector("mark")?.offsetTop ?? 0) - trace.clientHeight * 0.7;
}

function buildCase(row, index) {
  const parts = [
    element("code", "", row.id), " ",
    element("small", "", `${pool[row.driver]}, ${pool[row.kind]}`),
    element("span", "message", pool[row.message]),
  ];
  if (row.detail.length === 0) {
    return Object.assign(element("div", "case", ...parts), { tabIndex: -1 });
  }
  return lazyDetails("case", element("summary", "", ...parts), index === 0, (details) => {
    const detail = details.appendChild(element("div", "detail"));
    // The template has escaped all text in these paragraphs.
    detail.innerHTML = row.detail.map((paragraph) => pool[paragraph]).join("");
    detail.querySelectorAll(".reproducer").forEach(offerReproducer);
    queueMicrotask(() => detail.querySelectorAll(".trace").forEach(revealFailure));
  });
}

function buildGroup({ heading, rows }, open) {
  const summary = element("summary", "");
  summary.innerHTML = heading;
  const drivers = [...new Set(rows.map((row) => pool[row.driver]))];
  summary.querySelector(".size").textContent = `${counted(rows.length, "result")} on ${drivers.join(", ")}`;
  return lazyDetails("group", summary, open, (details) => appendPage(details, rows, CASES_AT_ONCE, buildCase));
}

/** Tests whether a row, or the heading of its group, holds the word. */
function holding(word) {
  const answers = new Map();
  const has = (text) => text.toLowerCase().includes(word);
  const remembered = (text) => answers.get(text) ?? answers.set(text, has(text)).get(text);
  return (row, group) => has(row.id) || remembered(group.words) ||
    [row.message, row.output, row.driver, ...row.clauses].some((index) => remembered(pool[index]));
}

function chosenTests() {
  const tests = fields.search.value.toLowerCase().split(/\s+/).filter(Boolean).map(holding);
  const kinds = fields.kind.selectedOptions[0]?.dataset.kinds?.split("|");
  const [driver, spec, clause] = [fields.driver.value, fields.spec.value, fields.clause.value.trim()];
  if (kinds) tests.push((row) => kinds.includes(pool[row.kind]));
  if (driver) tests.push((row) => pool[row.driver] === driver);
  if (spec) tests.push((row) => pool[row.spec] === spec);
  if (clause) tests.push((row) => row.clauses.some((index) => `${pool[index]}.`.startsWith(`${clause}.`)));
  return tests;
}

function show() {
  const tests = chosenTests();
  const matching = groups
    .map((group) => ({ ...group, rows: group.rows.filter((row) => tests.every((test) => test(row, group))) }))
    .filter((group) => group.rows.length > 0);
  const [found, all] = [matching, groups].map((some) => some.reduce((sum, group) => sum + group.rows.length, 0));
  document.getElementById("count").textContent = `Showing ${found.toLocaleString("en")} of ${counted(all, "result")}.`;
  const open = matching.length === 1 || (tests.length > 0 && found <= FEW_RESULTS);
  list.replaceChildren();
  appendPage(list, matching, GROUPS_AT_ONCE, (group) => buildGroup(group, open));
}

/** The address holds the filters, so that a link can show one case. */
function showAndRemember() {
  const chosen = [...new FormData(filters)].filter(([, value]) => value);
  history.replaceState(null, "", `#${new URLSearchParams(chosen)}`);
  show();
}

function followAddress(event) {
  if (event && location.hash === "#clauses") return;
  const chosen = new URLSearchParams(location.hash.slice(1));
  const named = [...fields].filter((field) => field.name);
  if (!chosen.has("results")) named.forEach((field) => field.value = chosen.get(field.name) ?? "");
  show();
  if (location.hash) {
    const heading = document.getElementById("results");
    heading.focus();
    heading.scrollIntoView();
  }
}

function clear() {
  for (const field of fields) if (field.name) field.value = "";
  showAndRemember();
}

function moveFocus(by) {
  const stops = [...list.querySelectorAll(".group > summary, .group[open] > .case > summary, .group[open] > div.case, .more")]
    .filter((stop) => stop.checkVisibility?.() ?? true);
  const here = document.activeElement;
  const passed = (stop) => stop === here || stop.compareDocumentPosition(here) & Node.DOCUMENT_POSITION_FOLLOWING;
  const at = stops.findLastIndex(passed);
  stops[by < 0 && stops[at] !== here ? at : at + by]?.focus();
}

document.addEventListener("keydown", (event) => {
  const typing = event.target.matches("input, select");
  const action = event.key === "Escape" ? clear
    : typing ? undefined
    : { "/": () => fields.search.focus(), j: () => moveFocus(1), k: () => moveFocus(-1) }[event.key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  } else if (event.key === "Enter" && event.target.matches("input")) {
    event.preventDefault();
    list.querySelector("summary")?.focus();
  }
});

for (const fold of document.querySelectorAll(".fold")) {
  fold.setAttribute("aria-expanded", false);
  fold.onclick = () => fold.setAttribute("aria-expanded", fold.getAttribute("aria-expanded") === "false");
}
filters.oninput = showAndRemember;
filters.onreset = clear;
filters.hidden = false;
window.onhashchange = followAddress;
followAddress();
