// Filters the conformance matrix and lists rules. The selection lives in the URL's fragment, so it can be shared.
// Whatever comes from the results reaches the page as a text node, never as markup.
"use strict";

const RULES_AT_A_TIME = 50;
const FORM_FIELDS = ["q", "backend", "status"];

const rules = JSON.parse(document.getElementById("rule-data").textContent);
const form = document.getElementById("filter");
const heading = document.getElementById("rules-heading");
const list = document.getElementById("rules");
const more = document.getElementById("more-rules");
const libraries = [...document.querySelectorAll("#matrix tbody")];

let selection = {};
let listed = [];

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

const hasFailed = outcome => outcome.status === "fail" || outcome.status === "known-failure";
const allows = (wanted, value) => !wanted || wanted === value;

function selectedOutcomes(rule) {
  return rule.outcomes.filter(
    outcome => allows(selection.backend, outcome.backend) && allows(selection.status, outcome.status));
}

function passesFilter(rule) {
  const text = [rule.id, rule.library, rule.section, rule.procedure, rule.sentence].join(" ").toLowerCase();
  const words = (selection.q ?? "").toLowerCase().split(/\s+/);
  return words.every(word => text.includes(word)) && selectedOutcomes(rule).length > 0;
}

function isInCell(rule) {
  return allows(selection.rule, rule.id)
    && allows(selection.library, rule.library)
    && allows(selection.section, rule.section);
}

function outcomeDetails(outcome) {
  const facts = [["Call", outcome.call], ["Expected", outcome.expected], ["Actual", outcome.actual]]
    .filter(([, value]) => value);
  if (facts.length < 3 && outcome.message) facts.push(["Message", outcome.message]);
  return facts.length > 0 && element("div", {},
    element("p", {}, element("b", {}, `${outcome.backend}: ${outcome.status}`)),
    element("dl", {}, ...facts.flatMap(
      ([label, value]) => [element("dt", {}, label), element("dd", {}, element("pre", {}, value))])));
}

function ruleElement(rule) {
  const outcomes = selectedOutcomes(rule);
  const badges = outcomes.map(
    ({backend, status}) => element("span", {className: `badge ${status}`}, `${backend} ${status}`));
  const isWebLink = /^https?:\/\//i.test(rule.spec ?? "");
  return element("details", {className: "card rule", open: listed.length === 1},
    element("summary", {}, element("code", {}, rule.id), ...badges),
    element("p", {}, element("code", {}, rule.procedure), ` (${rule.strength}) `, rule.sentence),
    ...outcomes.map(outcomeDetails),
    element("p", {},
      isWebLink && element("a", {href: rule.spec, rel: "noreferrer"}, "Specification"),
      element("a", {href: "#" + new URLSearchParams({rule: rule.id})}, "Link to this rule")));
}

function listMore() {
  const shown = list.childElementCount;
  list.append(...listed.slice(shown, shown + RULES_AT_A_TIME).map(ruleElement));
  more.hidden = list.childElementCount === listed.length;
  return list.children[shown];
}

function listRules() {
  const criteria = Object.entries(selection).map(([field, value]) => field === "q" ? `“${value}”` : value);
  const matching = rules.filter(rule => passesFilter(rule) && isInCell(rule));
  const failing = new Set(matching.filter(rule => selectedOutcomes(rule).some(hasFailed)));
  listed = criteria.length > 0 ? [...new Set([...failing, ...matching])] : [...failing];

  const count = `${listed.length.toLocaleString("en")} ${listed.length === 1 ? "rule" : "rules"}`;
  if (criteria.length > 0) heading.textContent = `${count} for ${criteria.join(", ")}`;
  else heading.textContent = listed.length > 0 ? `${count} with a failure` : "No rule fails.";
  list.replaceChildren();
  listMore();
}

// A word or an outcome hides the rows that have no such rule, and opens the libraries that do.
function filterMatrix() {
  const filtering = Boolean(selection.q || selection.status);
  const matching = rules.filter(passesFilter);
  for (const library of libraries) {
    const own = matching.filter(rule => rule.library === library.dataset.library);
    const toggle = library.querySelector("button");
    toggle?.setAttribute("aria-expanded", toggle.dataset.open ?? filtering);
    library.hidden = filtering && own.length === 0;
    for (const row of library.querySelectorAll("[data-section]")) {
      row.hidden = toggle.getAttribute("aria-expanded") === "false"
        || (filtering && !own.some(rule => rule.section === row.dataset.section));
    }
  }
}

function select(entries) {
  selection = Object.fromEntries([...entries].filter(([, value]) => value));
  filterMatrix();
  listRules();
}

function selectFromForm(entries) {
  select(entries);
  history.replaceState(null, "", "#" + (new URLSearchParams(selection).toString() || "conformance"));
}

function selectFromUrl() {
  if (!location.hash.includes("=")) return;
  select(new URLSearchParams(location.hash.slice(1)));
  for (const field of FORM_FIELDS) form.elements[field].value = selection[field] ?? "";
  heading.focus({preventScroll: true});
  heading.scrollIntoView();
}

for (const library of libraries) {
  library.querySelector("button")?.addEventListener("click", ({currentTarget: toggle}) => {
    toggle.dataset.open = toggle.getAttribute("aria-expanded") === "false";
    filterMatrix();
  });
}
// A cell keeps the word and the outcome that were being filtered for.
document.getElementById("matrix").addEventListener("click", event => {
  const cell = event.target.closest("a");
  if (!cell || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const fields = new URLSearchParams(cell.hash.slice(1));
  for (const field of ["q", "status"]) if (selection[field]) fields.set(field, selection[field]);
  history.pushState(null, "", "#" + fields);
  selectFromUrl();
});
form.addEventListener("input", () => selectFromForm(new FormData(form)));
form.addEventListener("reset", () => selectFromForm([]));
form.addEventListener("submit", event => event.preventDefault());
more.addEventListener("click", () => listMore().querySelector("summary").focus());
addEventListener("hashchange", selectFromUrl);

select([]);
selectFromUrl();
