"""Open every page of _site in headless Chromium, without network access, and report faults."""

import os
import shutil
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urldefrag

from nbdev.doclinks import nbglob
from playwright.sync_api import Page, Request, Response, ViewportSize, sync_playwright

from tools.website.check_figure import figure_faults
from tools.website.check_search import look_faults, ranking_faults, task_faults

SITE = Path("_site")
# GitHub Pages serves a project from a folder, where a link that starts with a slash is broken.
FOLDER = "/project/"
INSPECT = r"""() => {
  const all = selector => [...document.querySelectorAll(selector)];
  const faults = all('.katex-error').map(e => 'KaTeX error: ' + e.title);
  // An unknown command is no error to KaTeX: it is drawn in red.
  faults.push(...all('.katex [style*="rgb(204, 0, 0)"], .katex [style*="#cc0000"]')
    .map(e => 'KaTeX error: ' + e.textContent));
  faults.push(...all('img').filter(e => !e.naturalWidth).map(e => 'missing image ' + e.src));
  faults.push(...all('main img:not([alt])').map(() => 'a picture has no description'));
  const prose = document.body.cloneNode(true);
  prose.querySelectorAll('.katex, pre, code, script, style').forEach(e => e.remove());
  const raw = prose.textContent.match(/.{0,30}(\$|\\[a-zA-Z(\[]|:::).{0,30}/);
  if (raw) faults.push('raw TeX or markup: ' + raw[0]);
  const sphinx = document.querySelector('main').textContent
    .match(/:(term|ref|class|meth|func):|\.\. \w+::|set_\w+_request\(/);
  if (sphinx && !location.pathname.includes('/source/')) faults.push('boilerplate: ' + sphinx[0]);
  if (document.documentElement.scrollWidth > innerWidth + 1) faults.push('wider than a phone');
  faults.push(...all('.katex-display').filter(e => e.scrollWidth > e.clientWidth + 2)
    .map(e => 'formula wider than a phone: ' + e.querySelector('annotation').textContent));
  // Pictures have 200 pixels to the inch. Shrunk any further, their labels are under 8 pixels high.
  faults.push(...all('main img').filter(e => e.clientWidth < 0.3 * e.naturalWidth)
    .map(e => 'picture too wide to read on a phone: ' + e.alt));
  const isCut = e => e.scrollWidth > e.clientWidth + 2;
  // Aligned columns scroll, and anything else that is printed must wrap.
  faults.push(...all('main .cell-output-stdout pre:not(.printed), .printed .sentence')
    .filter(isCut).map(e => 'a printed sentence is cut off: ' + e.textContent.slice(0, 40)));
  faults.push(...all('main table').filter(e => !e.matches('.dataframe, .marked') && isCut(e))
    .map(e => 'a table of text is cut off: ' + e.textContent.trim().slice(0, 40)));
  const files = all('main :is(a[href$=".csv"], a[href$=".json"])');
  if (location.pathname.includes('/results/') && !files.length)
    faults.push('it offers no result file');
  const isTinted = e => getComputedStyle(e).backgroundColor !== 'rgba(0, 0, 0, 0)';
  faults.push(...all('table.marked').filter(e => ![...e.querySelectorAll('td *')].some(isTinted))
    .map(() => 'a table does not highlight its best value'));
  if (location.pathname.includes('/tutorials/') && !all('main a[download][href$=".ipynb"]').length)
    faults.push('no link downloads the notebook');
  const opening = document.querySelector('main :is(img, table, h2)');
  if (location.pathname.includes('/results/') && opening.tagName !== 'IMG')
    faults.push('it does not open with a chart');
  // Quarto's script shortens a link to an index page to its folder.
  const sidebar = all('#quarto-sidebar a.sidebar-link[href]')
    .map(e => e.href.replace(/\/$/, '/index.html'));
  return {faults, sidebar, links: all('a[href]').map(e => e.href), ids: all('[id]').map(e => e.id)};
}"""
UNFOLD = "document.querySelectorAll('details').forEach(e => e.open = true)"
# A block has wrapped if it gets shorter once wrapping is forbidden.
WRAPPED = r"""() => {
  const blocks = [...document.querySelectorAll('main pre:not(.printed)')];
  const heights = blocks.map(e => e.clientHeight);
  const parts = document.querySelectorAll('main pre:not(.printed), main pre:not(.printed) *');
  parts.forEach(e => e.style.setProperty('white-space', 'pre', 'important'));
  const wrapped = blocks.filter((e, i) => e.clientHeight < heights[i] - 2);
  parts.forEach(e => e.style.removeProperty('white-space'));
  return wrapped.map(e => 'wrapped code: ' + e.textContent.slice(0, 40));
}"""
CLIPPED = r"""() => {
  return [...document.querySelectorAll('main pre, main div.sourceCode')]
    .filter(e => e.scrollWidth > e.clientWidth + 2)
    .map(e => 'too wide for a desktop: ' + e.textContent.slice(0, 40));
}"""
# The contrast of WCAG 2, against the tint of a theorem's box, which is our darkest background.
FAINT = r"""() => {
  const luminance = colour => colour.match(/[\d.]+/g).slice(0, 3).map(part => part / 255)
    .map(part => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
    .reduce((sum, part, i) => sum + part * [0.2126, 0.7152, 0.0722][i], 0);
  const contrast = colour => (luminance('243 248 252') + 0.05) / (luminance(colour) + 0.05);
  const links = [...document.querySelectorAll('a[href]')].filter(link => link.innerText.trim());
  const colours = new Set(links.map(link => getComputedStyle(link).color));
  return [...colours].filter(colour => contrast(colour) < 4.5)
    .map(colour => 'faint link: ' + colour);
}"""
UNLISTED = r"""() => {
  const shown = [...document.querySelectorAll('#TOC a')].filter(link => link.offsetHeight);
  const anchors = shown.map(link => decodeURIComponent(link.hash));
  return [...document.querySelectorAll('main section.level3')]
    .filter(section => !anchors.includes('#' + section.id))
    .map(section => 'the contents list hides ' + section.id);
}"""
PHONE = ViewportSize(width=360, height=800)
DESKTOP = ViewportSize(width=1280, height=800)
# Playwright could refuse the requests instead, but it then turns off the browser's cache.
NO_OTHER_HOSTS = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
Findings = dict[str, list[str]]  # a page's faults, sidebar, links and ids


class SiteHandler(SimpleHTTPRequestHandler):
    """Serve the site from its folder, without logging."""

    def translate_path(self, path: str) -> str:
        self.directory = str(SITE)
        return super().translate_path(path.removeprefix(FOLDER)) if path.startswith(FOLDER) else ""

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "max-age=3600")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass


def find_browser() -> str:
    """Return the path of Chromium, or stop."""
    browser = (
        os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    )
    if not browser:
        sys.exit("Install chromium, or set CHROMIUM to a browser of its family.")
    return browser


@contextmanager
def open_tab(root: str, faults: list[str]) -> Iterator[Page]:
    """Start a browser. Script errors, missing files and requests to other hosts go to `faults`."""

    def check_request(request: Request) -> None:
        if not request.url.startswith(root):
            faults.append(f"{page.url} leaves the site for {request.url}")

    def check_reply(reply: Response) -> None:
        if reply.status >= 400:
            faults.append(f"no {reply.url}")

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_browser(), args=[NO_OTHER_HOSTS])
        page = browser.new_page(has_touch=True)
        page.on("request", check_request)
        page.on("response", check_reply)
        page.on("pageerror", lambda error: faults.append(f"{page.url}: {error}"))
        yield page


def inspect_page(page: Page, url: str) -> Findings:
    """Return a page's faults at both widths, its sidebar, its links and its ids."""
    page.set_viewport_size(PHONE)
    reply = page.goto(url)
    if not reply or not reply.ok:
        sys.exit(f"The site lacks {url}. Run `make docs` first.")
    page.evaluate("document.fonts.ready")
    page.evaluate(UNFOLD)
    found: Findings = page.evaluate(INSPECT)
    found["faults"] += page.evaluate(WRAPPED)
    page.set_viewport_size(DESKTOP)
    for check in (WRAPPED, CLIPPED, FAINT, UNLISTED):
        found["faults"] += page.evaluate(check)
    return found


def inspect_pages(root: str, faults: list[str], urls: list[str]) -> dict[str, Findings]:
    """Inspect some pages, in a browser of their own."""
    with open_tab(root, faults) as page:
        return {url: inspect_page(page, url) for url in urls}


def sidebar_faults(page: Page, root: str) -> list[str]:
    """Open the sidebar's first section and reach its first page, by keys alone."""
    page.goto(root + "index.html")
    page.focus("#quarto-sidebar a.sidebar-link[href]")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.wait_for_timeout(500)
    page.keyboard.press("Tab")
    reached = page.evaluate("document.activeElement.href") or ""
    return [] if "/tutorials/" in reached else ["the keyboard cannot open a section of the sidebar"]


def try_controls(root: str, faults: list[str]) -> None:
    """Add the faults of the search and of the home page's figure."""
    with open_tab(root, faults) as page:
        page.set_viewport_size(DESKTOP)
        faults += ranking_faults(page, root)
        faults += task_faults(page, root)
        faults += sidebar_faults(page, root)
        for size in (DESKTOP, PHONE):
            page.set_viewport_size(size)
            faults += look_faults(page, root)
            faults += figure_faults(page, root)


def is_broken(link: str, root: str, ids: dict[str, list[str]]) -> bool:
    """Tell whether a link to this host lacks its file or its anchor."""
    target, anchor = urldefrag(unquote(link))
    if target.endswith("/"):
        target += "index.html"
    if not target.startswith(root) or not (SITE / target.removeprefix(root)).is_file():
        return True
    return bool(anchor) and anchor not in ids.get(target, [])


def inspect_site(root: str) -> list[str]:
    """Return the faults of all pages, of the search and of the home page's figure."""
    faults: list[str] = []
    notebooks = sorted(nbglob("nbs", as_path=True))
    urls = [root + path.relative_to("nbs").with_suffix(".html").as_posix() for path in notebooks]
    n_browsers = os.cpu_count() or 1
    batches = [urls[start::n_browsers] for start in range(n_browsers)]
    found: dict[str, Findings] = {}
    with ThreadPoolExecutor() as pool:
        controls = pool.submit(try_controls, root, faults)
        for findings in pool.map(partial(inspect_pages, root, faults), batches):
            found |= findings
        controls.result()

    ids = {url: result["ids"] for url, result in found.items()}
    in_manual = set(found[root + "index.html"]["sidebar"]) & set(found)
    in_reach = {link for url in in_manual for link in found[url]["sidebar"]}
    for url, result in found.items():
        faults += [f"{url}: {fault}" for fault in result["faults"]]
        if url not in in_reach:
            faults.append(f"{url} is in no sidebar that the home page leads to")
        local = {link for link in result["links"] if link.startswith(root.removesuffix(FOLDER))}
        faults += [f"{url}: broken link to {link}" for link in local if is_broken(link, root, ids)]
    print(f"Opened {len(found)} pages.")
    return [fault.replace(root, "") for fault in faults]


def main() -> None:
    """Serve the site on loopback and inspect it."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), SiteHandler)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    faults = inspect_site(f"http://127.0.0.1:{server.server_port}{FOLDER}")
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
