// The home page's figure: two equally likely normal classes, and a direction that the reader turns.
// tools/website/check_figure.py compares its numbers with those of the package.
(() => {
  "use strict";

  // Class 0 is centred on the origin, and class 1 on `shift`.
  const PROBLEMS = {
    spread: {
      shift: [0.6 * Math.SQRT1_2, 0.6 * Math.SQRT1_2],
      covariances: [[[0.56, 0.44], [0.44, 0.56]], [[3, -2], [-2, 3]]],
    },
    mean: {
      shift: [2, 0],
      covariances: [[[1.2, 0.7], [0.7, 1]], [[1.2, 0.7], [0.7, 1]]],
    },
    both: {
      shift: [1.4, 0.8],
      covariances: [[[1, 0.1], [0.1, 0.15]], [[1, -0.6], [-0.6, 2.6]]],
    },
  };
  const REACH = 5; // the panels show this many units on each side of the origin
  const SIDE = 300; // their width, in the units of the drawing

  // The mathematics

  const dot = (u, v) => u[0] * v[0] + u[1] * v[1];
  const radians = degrees => (degrees * Math.PI) / 180;
  const unit = degrees => [Math.cos(radians(degrees)), Math.sin(radians(degrees))];
  const angleOf = ([x, y]) => ((Math.atan2(y, x) * 180) / Math.PI + 360) % 180;
  const steps = (from, to, n) => Array.from({ length: n + 1 }, (_, i) => from + ((to - from) * i) / n);
  const standardDensity = z => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  const density = (x, { mean, sd }) => standardDensity((x - mean) / sd) / sd;

  // The normal distribution function is 1/2 + φ(z) (z + z³/3 + z⁵/(3·5) + …).
  function standardBelow(z) {
    if (Math.abs(z) > 8) return z > 0 ? 1 : 0;
    let sum = 0;
    for (let term = z, odd = 3; sum + term !== sum; odd += 2) {
      sum += term;
      term *= (z * z) / odd;
    }
    return 0.5 + standardDensity(z) * sum;
  }

  function massBetween(from, to, { mean, sd }) {
    return standardBelow((to - mean) / sd) - standardBelow((from - mean) / sd);
  }

  function project({ shift, covariances }, degrees) {
    const direction = unit(degrees);
    return covariances.map((covariance, k) => {
      const variance = dot(direction, covariance.map(row => dot(row, direction)));
      return { mean: k * dot(direction, shift), sd: Math.sqrt(variance) };
    });
  }

  // The densities cross at the roots of a x² + b x + c. This form keeps its digits as a tends to 0.
  function thresholds([first, second]) {
    const a = 1 / first.sd ** 2 - 1 / second.sd ** 2;
    const b = (2 * second.mean) / second.sd ** 2;
    const c = 2 * Math.log(first.sd / second.sd) - (second.mean / second.sd) ** 2;
    const root = Math.sqrt(b * b - 4 * a * c);
    const half = -(b + (b < 0 ? -root : root)) / 2;
    return [half / a, c / half].filter(Number.isFinite).sort((x, y) => x - y);
  }

  // Between two thresholds one class wins throughout, and the other is misclassified.
  function regions(classes) {
    const edges = [-Infinity, ...thresholds(classes), Infinity];
    return edges.slice(1).map((to, i) => {
      const masses = classes.map(each => massBetween(edges[i], to, each));
      const winner = masses[1] > masses[0] ? 1 : 0;
      return { from: edges[i], to, winner, error: masses[1 - winner] / 2 };
    });
  }

  function errorAt(problem, degrees) {
    return regions(project(problem, degrees)).reduce((sum, region) => sum + region.error, 0);
  }

  // LDA's direction is the inverse of the summed covariances, times the shift.
  function angleOfLda({ shift: [x, y], covariances: [first, second] }) {
    const summed = (i, j) => first[i][j] + second[i][j];
    return angleOf([summed(1, 1) * x - summed(0, 1) * y, summed(0, 0) * y - summed(0, 1) * x]);
  }

  function bestAngle(problem) {
    const lowest = angles => angles.reduce((a, b) => (errorAt(problem, b) < errorAt(problem, a) ? b : a));
    const rough = lowest(steps(0, 180, 180));
    return (lowest(steps(rough - 1, rough + 1, 200)) + 180) % 180;
  }

  // Points on a sunflower's spiral look like a normal sample, and are the same at every visit.
  function cloud({ shift, covariances }, k, n = 130) {
    const [[xx, xy], [, yy]] = covariances[k];
    const along = xy / Math.sqrt(xx);
    const across = Math.sqrt(yy - along ** 2);
    return Array.from({ length: n }, (_, i) => {
      const radius = Math.sqrt(-2 * Math.log((i + 0.5) / n));
      const [u, v] = unit(137.508 * i).map(part => radius * part);
      return [k * shift[0] + Math.sqrt(xx) * u, k * shift[1] + along * u + across * v];
    });
  }

  // The three panels, each as SVG

  const scaled = value => (value * SIDE) / (2 * REACH);
  const clamp = (value, limit) => Math.max(-limit, Math.min(limit, value));
  const percent = share => `${(100 * share).toFixed(1)} %`;
  const line = (kind, points) => `<polyline class="${kind}" points="${points.join(" ")}"/>`;
  const label = (x, y, text, anchor = "middle") =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;

  function mark([x, y], k) {
    const shape = k ? "m0,-3 l3,5 h-6 z" : "m-2.3,0 a2.3,2.3 0 1 0 0,-0.01 z";
    return `<path class="point class${k}" d="M${scaled(x)},${-scaled(y)} ${shape}"/>`;
  }

  function plane({ problem, degrees, landmarks }) {
    const bands = regions(project(problem, degrees)).map(({ from, to, winner }) => {
      const [left, right] = [from, to].map(edge => scaled(clamp(edge, 2 * REACH)));
      const box = `x="${left}" y="${-SIDE}" width="${right - left}" height="${2 * SIDE}"`;
      return `<rect class="band class${winner}" ${box}/>`;
    });
    const guides = Object.entries(landmarks).map(([name, angle]) => {
      const [x, y] = unit(angle).map(part => 0.45 * SIDE * part);
      const nameAt = name === "LDA" ? [-x, y + 12] : [x, -y - 4];
      return line("guide", [[-x, y], [x, -y]]) + label(...nameAt.map(part => clamp(part, 135)), name);
    });
    const points = [1, 0].flatMap(k => cloud(problem, k).map(point => mark(point, k)));
    const turned = parts => `<g transform="rotate(${-degrees})">${parts.join("")}</g>`;
    const arrow = '<path class="arrow" d="M0,0 H108 m0,-5 l12,5 l-12,5 z"/>';
    return turned(bands) + points.join("") + guides.join("") + turned([arrow]);
  }

  function densities({ problem, degrees }) {
    const classes = project(problem, degrees);
    const peak = Math.max(...classes.map(each => density(each.mean, each)));
    const at = (x, height) => [scaled(x + REACH), 125 - (105 * height) / peak];
    const xs = steps(-REACH, REACH, 300);
    const lower = xs.map(x => at(x, Math.min(...classes.map(each => density(x, each)))));
    const curves = classes.map((each, k) => line(`curve class${k}`, xs.map(x => at(x, density(x, each)))));
    const cuts = thresholds(classes).filter(x => Math.abs(x) < REACH);
    return [
      line("mistakes", [at(-REACH, 0), ...lower, at(REACH, 0)]),
      ...curves,
      ...cuts.map(x => line("threshold", [at(x, 0), at(x, peak)])),
      label(SIDE / 2, 12, "The classes along the arrow"),
      label(SIDE / 2, 141, "Grey rows are misclassified."),
    ].join("");
  }

  function errors({ problem, degrees, landmarks }) {
    const at = (angle, error = errorAt(problem, angle)) => [36 + (angle * 250) / 180, 128 - 210 * error];
    const spot = (kind, angle) => {
      const [x, y] = at(angle);
      return `<circle class="${kind}" cx="${x}" cy="${y}" r="4"/>`;
    };
    const named = Object.entries(landmarks).map(([name, angle]) => {
      const [x, y] = at(angle);
      return spot("landmark", angle) + label(x, name === "LDA" ? y - 8 : y + 16, name);
    });
    return [
      line("axis", [at(0, 0.5), at(0, 0), at(180, 0)]),
      line("curve", steps(0, 180, 180).map(angle => at(angle))),
      ...named,
      spot("now", degrees),
      ...[0, 90, 180].map(angle => label(at(angle)[0], 143, `${angle}°`)),
      ...[0, 0.25, 0.5].map(error => label(32, at(0, error)[1] + 4, `${100 * error} %`, "end")),
      label(SIDE / 2, 12, "The error at each angle (Theorem 1)"),
    ].join("");
  }

  // The page

  const figure = document.getElementById("turn");
  const choice = name => `<label><input type="radio" name="problem" value="${name}"> ${name}</label>`;
  figure.querySelector("img").outerHTML = `
    <div class="panels">
      <svg class="plane" viewBox="-150 -150 300 300" role="img"
        aria-label="Two classes in the plane, and the regions of the rule on the arrow"></svg>
      <svg class="densities" viewBox="0 0 300 148" role="img"
        aria-label="The two densities along the arrow, and their thresholds"></svg>
      <svg class="errors" viewBox="0 0 300 148" role="img"
        aria-label="The error against the angle"></svg>
      <div class="controls">
        <input type="range" min="0" max="180" step="1" aria-label="The direction's angle">
        <output></output>
        <button type="button" value="LDA"></button>
        <button type="button" value="QDAP"></button>
        <span role="radiogroup" aria-label="How the classes differ">
          They differ mainly in ${Object.keys(PROBLEMS).map(choice).join(" ")}
        </span>
      </div>
    </div>`;
  const part = selector => figure.querySelector(selector);
  const slider = part("[type=range]");
  const buttons = figure.querySelectorAll("button");
  const state = {};

  function turnTo(degrees) {
    state.degrees = degrees;
    part(".plane").innerHTML = plane(state);
    part(".densities").innerHTML = densities(state);
    part(".errors").innerHTML = errors(state);
    const error = errorAt(state.problem, degrees);
    const cuts = thresholds(project(state.problem, degrees));
    slider.value = Math.round(degrees);
    part("output").textContent = `At ${Math.round(degrees)}° the error is ${percent(error)}.`;
    figure.dataset.shown = JSON.stringify({ ...state, error, thresholds: cuts });
  }

  function choose(name) {
    const problem = PROBLEMS[name];
    const landmarks = { LDA: angleOfLda(problem), QDAP: bestAngle(problem) };
    Object.assign(state, { problem, landmarks });
    for (const button of buttons) {
      const title = button.value === "LDA" ? "LDA's direction" : "QDAP's, the best";
      button.textContent = `${title}: ${percent(errorAt(problem, landmarks[button.value]))}`;
    }
    part(`[value=${name}]`).checked = true;
    turnTo(landmarks.LDA);
  }

  function follow(event) {
    const box = part(".plane").getBoundingClientRect();
    const x = event.clientX - box.left - box.width / 2;
    const y = box.top + box.height / 2 - event.clientY;
    turnTo(Math.round(angleOf([x, y])));
  }

  slider.addEventListener("input", () => turnTo(slider.valueAsNumber));
  part("[role=radiogroup]").addEventListener("change", event => choose(event.target.value));
  for (const button of buttons) {
    button.addEventListener("click", () => turnTo(state.landmarks[button.value]));
  }
  part(".plane").addEventListener("click", follow);
  part(".plane").addEventListener("pointermove", event => event.buttons && follow(event));
  choose("spread");
  // After Back, the browser restores the reader's controls without an event for either.
  addEventListener("pageshow", () => setTimeout(() => {
    const degrees = slider.valueAsNumber;
    const name = part("[type=radio]:checked").value;
    if (PROBLEMS[name] !== state.problem) choose(name);
    if (degrees !== Math.round(state.degrees)) turnTo(degrees);
  }));
})();
