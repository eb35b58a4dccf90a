"""Open every page of _site in headless Chromium, without network access, and report faults."""

import os
import shutil
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urldefrag

from nbdev.doclinks import nbglob
from playwright.sync_api import Page, Route, ViewportSize, sync_playwright

SITE = Path("_site")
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
  return {faults, links: all('a[href]').map(e => e.href), ids: all('[id]').map(e => e.id)};
}"""
UNFOLD = "document.querySelectorAll('details').forEach(e => e.open = true)"
# A block has wrapped if it gets shorter once wrapping is forbidden.
WRAPPED = r"""() => {
  const blocks = [...document.querySelectorAll('main pre')];
  const heights = blocks.map(e => e.clientHeight);
  const parts = document.querySelectorAll('main pre, main pre *');
  parts.forEach(e => e.style.setProperty('white-space', 'pre', 'important'));
  const wrapped = blocks.filter((e, i) => e.clientHeight < heights[i] - 2);
  parts.forEach(e => e.style.removeProperty('white-space'));
  return wrapped.map(e => 'wrapped code: ' + e.textContent.slice(0, 40));
}"""
CLIPPED = r"""() => {
  return [...document.querySelectorAll('main pre, main div.sourceCode, .search-result')]
    .filter(e => e.scrollWidth > e.clientWidth + 2)
    .map(e => 'too wide for a desktop: ' + e.textContent.slice(0, 40));
}"""
PHONE, DESKTOP = ViewportSize(width=390, height=800), ViewportSize(width=1280, height=800)


class QuietHandler(SimpleHTTPRequestHandler):
    """Serve files without logging."""

    def log_message(self, format: str, *args: Any) -> None:
        pass


def inspect_search(page: Page, root: str) -> list[str]:
    """Return the faults of the search box and of the contents list of a class."""
    faults = []
    page.goto(root + "reference/QDAP.html")
    for name in ("QDAP.fit", "direction_"):
        if name not in page.locator("#TOC").inner_text():
            faults.append(f"the contents list lacks {name}")
        page.fill(".sidebar-search input", name)
        page.locator(".search-result-section", has_text=name).first.wait_for()
        hits = page.locator(".search-result-section").all_inner_texts()
        if not any(hit.endswith(name) for hit in hits[:5]):
            faults.append(f"a search for {name} gives {hits[:5]}")
        results = page.locator(".sidebar-search .smalldocs-search-results").bounding_box()
        sidebar = page.locator("#quarto-sidebar").bounding_box()
        if (
            results
            and sidebar
            and results["x"] + results["width"] > sidebar["x"] + sidebar["width"]
        ):
            faults.append("the sidebar clips the search results")
    page.evaluate(UNFOLD)
    return faults + list(page.evaluate(CLIPPED))


def inspect_site(page: Page, root: str) -> list[str]:
    """Return the faults of all pages."""
    faults: list[str] = []

    def keep_local(route: Route) -> None:
        if route.request.url.startswith(root):
            route.continue_()
        else:
            faults.append(f"{page.url} needs the network for {route.request.url}")
            route.abort()

    page.route("**/*", keep_local)
    page.on("pageerror", lambda error: faults.append(f"{page.url}: {error}"))
    page.on(
        "response", lambda reply: None if reply.status < 400 else faults.append(f"no {reply.url}")
    )
    found = {}
    for notebook in sorted(nbglob("nbs", as_path=True)):
        url = root + notebook.relative_to("nbs").with_suffix(".html").as_posix()
        page.set_viewport_size(PHONE)
        page.goto(url)
        page.evaluate("document.fonts.ready")
        found[url] = page.evaluate(INSPECT)
        page.evaluate(UNFOLD)
        found[url]["faults"] += page.evaluate(WRAPPED)
        page.set_viewport_size(DESKTOP)
        found[url]["faults"] += page.evaluate(WRAPPED)
        found[url]["faults"] += page.evaluate(CLIPPED)
    faults += inspect_search(page, root)
    for url, result in found.items():
        faults += [f"{url}: {fault}" for fault in result["faults"]]
        if url not in found[root + "index.html"]["links"]:
            faults.append(f"{url} is not in the sidebar")
        for link in {link for link in result["links"] if link.startswith(root)}:
            target, anchor = urldefrag(link)
            exists = (SITE / unquote(target.removeprefix(root))).exists()
            if not exists or (
                anchor and unquote(anchor) not in found.get(target, {}).get("ids", ())
            ):
                faults.append(f"{url}: broken link to {link}")
    print(f"Opened {len(found)} pages.")
    return [fault.replace(root, "") for fault in faults]


def main() -> None:
    """Serve the site on loopback and inspect it."""
    browser = (
        os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    )
    if not browser:
        sys.exit("Install chromium, or set CHROMIUM to a browser of its family.")
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=str(SITE)))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=browser).new_page()
        faults = inspect_site(page, f"http://127.0.0.1:{server.server_port}/")
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
