"""Move the home page's figure as a reader would, and compare its numbers with the package's."""

import json
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from playwright.sync_api import Page
from scipy.stats import norm

import qdap

SLIDER = "#turn [type=range]"
# One call for all the angles is far quicker than 181 presses of a key.
SWEEP = """slider => Array.from({length: 181}, (_, degrees) => {
  slider.value = degrees;
  slider.dispatchEvent(new Event('input'));
  return JSON.parse(slider.closest('#turn').dataset.shown);
})"""


def shown(page: Page) -> dict[str, Any]:
    """Return the numbers behind what the figure now shows."""
    return dict(json.loads(page.get_attribute("#turn", "data-shown") or "{}"))


def unit(degrees: float) -> NDArray[np.float64]:
    """Return the direction at an angle."""
    return np.array([np.cos(np.radians(degrees)), np.sin(np.radians(degrees))])


def classes_of(state: dict[str, Any]) -> tuple[NDArray[np.float64], ...]:
    """Return the figure's two means and two covariances."""
    problem = state["problem"]
    return np.zeros(2), np.array(problem["shift"]), *np.array(problem["covariances"])


def is_right(state: dict[str, Any]) -> bool:
    """Tell whether the error is the package's, and the densities cross at the thresholds."""
    direction = unit(state["degrees"])
    mu0, mu1, cov0, cov1 = classes_of(state)
    error = qdap.classification_error(direction, mu0, mu1, cov0, cov1)
    cuts = [cut for cut in state["thresholds"] if abs(cut) < 100]
    first = norm.logpdf(cuts, direction @ mu0, np.sqrt(direction @ cov0 @ direction))
    second = norm.logpdf(cuts, direction @ mu1, np.sqrt(direction @ cov1 @ direction))
    return bool(abs(state["error"] - error) < 1e-10 and np.allclose(first, second))


def number_faults(page: Page) -> Iterator[str]:
    """Check the chosen classes at every angle, and at the angles of the two buttons."""
    states = page.locator(SLIDER).evaluate(SWEEP)
    if wrong := [state["degrees"] for state in states if not is_right(state)]:
        yield f"its numbers are wrong at {wrong} degrees"
    mu0, mu1, cov0, cov1 = classes_of(states[0])
    directions = {
        "LDA": np.linalg.solve(cov0 + cov1, mu1 - mu0),
        "QDAP": qdap.optimal_direction(mu0, mu1, cov0, cov1).direction,
    }
    for name, direction in directions.items():
        button = page.locator(f"#turn button[value={name}]")
        button.press("Enter")
        cosine = unit(shown(page)["degrees"]) @ direction / np.linalg.norm(direction)
        if abs(cosine) < np.cos(np.radians(0.02)):
            yield f"the button for the {name} direction turns to another"
        error = qdap.classification_error(direction, mu0, mu1, cov0, cov1)
        text = f"{100 * error:.1f} %"
        if text not in button.inner_text() or text not in page.inner_text("#turn output"):
            yield f"it does not show {text} for the {name} direction"


def keyboard_faults(page: Page) -> Iterator[str]:
    """Turn the direction and visit each pair of classes, by keys alone."""
    page.press(SLIDER, "Home")
    before = [panel.inner_html() for panel in page.locator("#turn svg").all()]
    page.press(SLIDER, "ArrowRight")
    after = [panel.inner_html() for panel in page.locator("#turn svg").all()]
    if shown(page)["degrees"] != 1 or set(before) & set(after):
        yield "an arrow key does not turn every panel"
    problems = set()
    n_choices = page.locator("#turn [type=radio]").count()
    for _ in range(n_choices):
        problems.add(str(shown(page)["problem"]))
        yield from number_faults(page)
        page.press("#turn [type=radio]:checked", "ArrowRight")
    if len(problems) < n_choices:
        yield "an arrow key does not choose other classes"


def touch_faults(page: Page) -> Iterator[str]:
    """Tap above the plane's centre, and then drag a finger to its upper left, and downwards."""
    plane = page.locator("#turn .plane")
    plane.scroll_into_view_if_needed()
    box = plane.bounding_box()
    assert box is not None
    x = box["x"] + box["width"] / 2
    y = box["y"] + box["height"] / 2 - 100
    page.touchscreen.tap(x, y)
    if shown(page)["degrees"] != 90:
        yield "a tap does not turn it"
    session = page.context.new_cdp_session(page)
    across = [(x - step, y) for step in (0, 50, 100)]
    down = [(x - 100, y + step) for step in (0, 50, 100, 150, 200)]
    for way, places, degrees in [("across", across, 135), ("downwards", down, 45)]:
        for number, (left, top) in enumerate(places):
            kind = "touchMove" if number else "touchStart"
            finger = {"x": left, "y": top}
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        if shown(page)["degrees"] != degrees:
            yield f"it does not follow a finger {way}"


def history_faults(page: Page, root: str) -> Iterator[str]:
    """Choose other classes and another angle, leave the page, and come back."""
    page.check("#turn [value=both]")
    page.fill(SLIDER, "120")
    chosen = shown(page)
    page.goto(root + "theory/terms.html")
    page.go_back()
    page.wait_for_timeout(500)
    is_restored = page.is_checked("#turn [value=both]")
    is_in_step = round(shown(page)["degrees"]) == int(page.input_value(SLIDER))
    if not is_in_step or is_restored != (shown(page)["problem"] == chosen["problem"]):
        yield "after Back, it does not show what its controls say"


def figure_faults(page: Page, root: str) -> list[str]:
    """Return the faults of the figure, on a page that has a touch screen."""
    page.goto(root + "index.html")
    faults = [*keyboard_faults(page), *touch_faults(page), *history_faults(page, root)]
    faults += [
        f"it never names {name}"
        for name in ("Theorem 1", "QDAP")
        if name not in page.inner_text("#turn .panels")
    ]
    return [f"the home page's figure: {fault}" for fault in faults]
