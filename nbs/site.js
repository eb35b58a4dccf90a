// What every page of the site gains: a search by Pagefind, and a sidebar that keys can open.
// tools/website/search.py writes the index, and tools/website/check.py tries both.

const root = new URL(".", import.meta.url);
const MOST_PAGES = 8;

// The sidebar. Quarto's section headings are links without an address, which keys cannot reach.

for (const heading of document.querySelectorAll(".sidebar-item-text[data-bs-toggle]")) {
  heading.tabIndex = 0;
  heading.setAttribute("role", "button");
  heading.addEventListener("keydown", event => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    heading.click();
  });
}

// The search

document.body.insertAdjacentHTML("beforeend", `
  <dialog id="search" aria-label="Search the manual">
    <form method="dialog">
      <input type="search" aria-label="Words to search for" placeholder="A task, or a name">
      <button type="button" class="search-button">Close</button>
    </form>
    <p role="status"></p>
    <ol></ol>
  </dialog>`);
const dialog = document.getElementById("search");
const input = dialog.querySelector("input");
const list = dialog.querySelector("ol");
const status = dialog.querySelector("[role=status]");

let loading;
async function load() {
  const pagefind = await import(new URL("pagefind/pagefind.js", root));
  await pagefind.options({ baseUrl: root.pathname, excerptLength: 22 });
  const names = await (await fetch(new URL("pagefind/names.json", root))).json();
  return { pagefind, names: new Map(Object.entries(names)) };
}

// Pagefind has escaped the excerpt, and marked the words that match.
function entry(address, title, excerpt) {
  const item = document.createElement("li");
  item.innerHTML = `<a></a><p>${excerpt}</p>`;
  Object.assign(item.firstChild, { href: address, textContent: title });
  return item;
}

// A result leads to the section of its page that has the most matches.
async function entryOf(result) {
  const { meta, sub_results: sections } = await result.data();
  const best = sections.reduce((a, b) => (b.locations.length > a.locations.length ? b : a));
  const title = best.title === meta.title ? meta.title : `${meta.title}: ${best.title}`;
  return entry(best.url, title, best.excerpt);
}

async function search() {
  const query = input.value.trim();
  const { pagefind, names } = await (loading ??= load());
  const { results } = await pagefind.search(query);
  const entries = await Promise.all(results.slice(0, MOST_PAGES).map(entryOf));
  if (names.has(query)) entries.unshift(entry(new URL(names.get(query), root), query, "The reference."));
  if (query !== input.value.trim()) return; // the reader has typed on
  list.replaceChildren(...entries);
  status.textContent = query && !entries.length ? "No page has all of these words." : "";
  list.dataset.query = query;
}

input.addEventListener("input", () =>
  search().catch(() => (status.textContent = "The search could not load its index.")));
dialog.querySelector("form").addEventListener("submit", event => {
  event.preventDefault();
  list.querySelector("a")?.click();
});
dialog.addEventListener("click", event => {
  if (event.target.closest("a, button")) dialog.close();
});

const button = '<button type="button" class="search-button" aria-haspopup="dialog">Search</button>';
document.querySelector("#quarto-sidebar .sidebar-menu-container")?.insertAdjacentHTML("beforebegin", button);
document.querySelector(".quarto-secondary-nav > div")?.insertAdjacentHTML("beforeend", button);
for (const opener of document.querySelectorAll("[aria-haspopup=dialog]")) {
  opener.addEventListener("click", () => dialog.showModal());
}
