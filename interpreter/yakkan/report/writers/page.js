"use strict";

// Without this script an excerpt is a link to its section. With it, the section opens in place.
function openInPlace(root) {
  for (const link of root.querySelectorAll("p.excerpt > a")) {
    const details = document.createElement("details");
    details.className = "excerpt";
    details.dataset.section = link.getAttribute("href").slice(1);
    details.append(document.createElement("summary"));
    details.firstChild.append(...link.childNodes);
    link.parentNode.replaceWith(details);
  }
}

function fill({ target }) {
  if (!target.open || !target.dataset.section || target.children.length > 1) return;
  const copy = document.getElementById(target.dataset.section).querySelector(".body").cloneNode(true);
  for (const named of copy.querySelectorAll("[id]")) named.removeAttribute("id");
  target.append(copy);
}

// Width, case, thousands and the spelling of 467円50銭 make no difference to a search.
const folded = (words) =>
  words
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll(",", "")
    .replace(/(\d+)円(\d\d?)銭/g, (all, yen, sen) => `${yen}.${sen.padStart(2, "0")}円`)
    .replace(/(\d) +(?=円|kw)/g, "$1");

// Narrows the page to the sections of the second level that hold every word sought.
function search(box) {
  const [input, output] = box.children;
  const articles = [...document.querySelectorAll("main > section")].map((article) => ({
    article,
    link: [...document.querySelectorAll("nav a")].find((a) => a.getAttribute("href") === "#" + article.id),
    entries: [...article.querySelectorAll(":scope > .body > *")].map((entry) => [
      entry,
      entry.matches("section") ? folded(entry.innerText) : "",
    ]),
  }));
  const narrow = () => {
    const words = folded(input.value).split(/\s+/).filter(Boolean);
    let count = 0;
    for (const { article, link, entries } of articles) {
      const before = count;
      for (const [entry, text] of entries) {
        entry.hidden = !words.every((word) => text.includes(word));
        count += !entry.hidden;
      }
      article.hidden = words.length > 0 && count === before;
      if (link) link.parentNode.hidden = article.hidden;
    }
    output.value = words.length ? output.dataset.lead + count : "";
  };
  input.addEventListener("input", narrow);
  box.hidden = false;
  return () => {
    input.value = "";
    narrow();
  };
}

const box = document.getElementById("searching");
const clearSearch = box ? search(box) : () => {};

// A link may lead into something that is folded, or that a search has hidden.
function reveal(name) {
  const target = document.getElementById(name);
  if (!target) return;
  if (target.closest("[hidden]")) clearSearch();
  for (let outer = target; outer; outer = outer.parentElement) {
    if (outer.matches("details")) outer.open = true;
    if (outer.matches(".opened")) outer.previousElementSibling.querySelector(".opener").open = true;
  }
  target.scrollIntoView();
}

openInPlace(document);
document.addEventListener("toggle", fill, true);
document.addEventListener("click", ({ target }) => {
  const link = target.closest("a");
  if (link) reveal(link.getAttribute("href").slice(1));
});
reveal(decodeURIComponent(location.hash.slice(1)));

let closedBeforePrinting = [];
addEventListener("beforeprint", () => {
  closedBeforePrinting = [...document.querySelectorAll("details:not([open], .screen, .opener, .excerpt)")];
  for (const details of closedBeforePrinting) details.open = !details.closest(".opened");
});
addEventListener("afterprint", () => closedBeforePrinting.forEach((details) => (details.open = false)));
