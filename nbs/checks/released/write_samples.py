"""Write what users store, with the qdap that is on the path. Run it once for each release.

Use the oldest supported libraries, because they cannot read the pickles of newer ones.

Usage: PYTHONPATH=CHECKOUT_OF_THE_RELEASE python write_samples.py NEW_FOLDER
"""

import inspect
import json
import operator
import pickle
import re
import subprocess
import sys
from pathlib import Path

import joblib
import numpy as np
import pandas as pd
from sklearn.datasets import load_iris
from sklearn.pipeline import make_pipeline

import qdap

folder = Path(sys.argv[1])
if any(folder.glob("*")):
    sys.exit(f"{folder} holds samples already, and they must never be regenerated.")
folder.mkdir(exist_ok=True)


def command(line):
    words = [sys.executable, "-m", "qdap", *line.split()]
    return subprocess.check_output(words, text=True, cwd=folder)


iris = load_iris(as_frame=True)
X, y = iris.data, iris.target_names[iris.target]
wide = np.sin(np.arange(12 * 210).reshape(12, 210) ** 2.0)
untidy = X.assign(
    soil=np.resize(["clay", "sand", "loam", "clay", None], 150),
    shade=np.where(np.arange(150) % 11 == 0, np.nan, np.arange(150) % 7),
    kind=y,
)
untidy.to_csv(folder / "untidy.csv", index=False)
X.assign(kind=y).to_csv(folder / "tidy.csv", index=False)
untidy = untidy.drop(columns="kind")

models = {
    "qdap_two": qdap.QDAP().fit(X[50:], y[50:]),
    "qdap_three": qdap.QDAP(n_components=2, shrinkage="auto").fit(X, y),
    "qdap_costs": qdap.QDAP(costs=[1, 2, 5], whiten=True).fit(X, y),
    "qdap_sparse": qdap.QDAP(penalty=0.05).fit(X[50:], y[50:]),
    "qdap_wide": qdap.QDAP(shrinkage=0.5).fit(wide, np.arange(12) % 2),
    "qdapcv_two": qdap.QDAPCV().fit(X[50:], y[50:]),
    "qdapcv_three": qdap.QDAPCV().fit(X, y),
    "auto_two": qdap.AutoQDAP(costs=[1, 3]).fit(untidy[50:], y[50:]),
    "auto_three": qdap.AutoQDAP().fit(untidy, y),
    "auto_paper": qdap.AutoQDAP(kernel=False, rule="qdap").fit(untidy, y),
    "rda": qdap.baselines.RDA().fit(X, y),
    "dsda": qdap.baselines.DSDA().fit(X[50:], y[50:]),
    "dap": qdap.baselines.DAP().fit(X[50:], y[50:]),
}
answers = {}
for name, model in models.items():
    rows = untidy[::9] if name.startswith("auto") else X[::10]
    if name == "qdap_wide":
        rows = wide
    methods = ("predict", "predict_proba", "decision_function", "transform")
    answers[name] = {m: getattr(model, m)(rows).tolist() for m in methods if hasattr(model, m)}
    if name.startswith(("qdap", "auto")):
        qdap.save(model, folder / f"{name}.json")

for table, method in [("tidy", "qdapcv"), ("untidy", "auto")]:
    command(
        f"predict {table}.csv {table}.csv --target kind --method {method} "
        f"--save-model command_{table}.json -o command_{table}.csv"
    )

# Each of these models holds something that the ones above lack. Its new rows are stored beside it.
rng = np.random.default_rng(0)
plane = pd.DataFrame(rng.uniform(0, 1, (1600, 2)).round(4), columns=["east", "north"])
squares = (plane * 8).astype(int).sum(axis=1) % 2
survey = pd.DataFrame(rng.choice(list("abcdefghijklmnopqrst"), (300, 30))).add_prefix("question")
towns = pd.DataFrame(
    {"town": [f"town {k}" for k in rng.integers(0, 40, 150)], "petal": X.iloc[:, 2]}
)
gappy = X.mask(rng.random(X.shape) < 0.15)
gappy.iloc[100:130, 0] = np.nan  # these gaps tell the class
measured = ["petal length (cm)", "shade"]
visits = untidy[measured].assign(plant=np.arange(150) // 5)
by_plant = list(visits.groupby("plant")[measured])
detailed = {
    "local": (qdap.AutoQDAP().fit(plane, squares), plane[::80] + 0.01),
    "summed": (qdap.AutoQDAP(kernel=False).fit(survey, survey["question0"] < "k"), survey[::15]),
    "scored": (qdap.AutoQDAP().fit(towns, y), towns[::9]),
    "gaps": (qdap.AutoQDAP().fit(gappy, y), gappy[::4]),
    "additive": (qdap.AutoQDAP(rule="additive", kernel=False).fit(gappy, y), gappy[::4]),
    "grouped": (qdap.QDAPCV().fit(X, y, groups=visits["plant"]), X[::10]),
}
answers["detailed"] = {}
for name, (model, rows) in detailed.items():
    rows.to_csv(folder / f"{name}.csv", index=False)
    rows = pd.read_csv(folder / f"{name}.csv")
    qdap.save(model, folder / f"{name}.json")
    (folder / f"{name}.pickle").write_bytes(pickle.dumps(model))
    answers["detailed"][name] = {
        "predict_proba": model.predict_proba(rows).tolist(),
        "typicality": model.typicality(rows).tolist(),
        "feature_importances_": model.feature_importances_.tolist(),
        "kernel_weight_": getattr(model, "kernel_weight_", None),
    }
additive = detailed["additive"][0]
new_rows = pd.read_csv(folder / "additive.csv")
answers["contributions"] = additive.contributions(new_rows).to_numpy().tolist()

per_plant = make_pipeline(qdap.GroupFeatures(lags=1), qdap.AutoQDAP()).fit(by_plant, y[::5])
qdap.save(per_plant, folder / "per_plant.json")
(folder / "per_plant.pickle").write_bytes(pickle.dumps(per_plant))
answers["per_plant"] = per_plant.predict_proba(by_plant).tolist()

visits.assign(kind=y).to_csv(folder / "visits.csv", index=False)
spelled = untidy.assign(
    height=[f"{value:.1f} cm".replace(".", ",") for value in 10 * X.iloc[:, 2]],
    sown=pd.date_range("2020-01-01", periods=150).strftime("%d.%m.%Y")[rng.permutation(150)],
    age=np.where(np.arange(150) % 13 == 0, 999, np.arange(150) % 9),
    kind=y,
)
spelled.to_csv(folder / "spelled.csv", index=False, sep=";", decimal=",")
for table, flags in [("visits", "--per plant"), ("spelled", "--keep sown --missing age=999")]:
    command(
        f"predict {table}.csv {table}.csv --target kind {flags} "
        f"--save-model command_{table}.json -o command_{table}.csv"
    )

stream = qdap.QDAP().partial_fit(X[50:70], y[50:70], classes=["versicolor", "virginica"])
others = {
    "stream": stream,
    "unfitted": qdap.QDAPCV(n_best=3),
    "moments": qdap.ClassMoments.from_data(X, y),
    "pairs": models["qdap_three"].pairs_,
    "optimum": qdap.optimal_direction([0, 0], [1, 1], np.eye(2), np.diag([1, 4])),
    "plan": qdap.plan_sample_size(X[50:], y[50:], target=0.1, repeats=10),
    "group_plan": qdap.plan_sample_size(
        X[50:], y[50:], groups=visits["plant"][50:], sizes=[20, 40], repeats=10
    ),
    "summary": models["qdap_two"].summary(),
    "equation": models["qdapcv_two"].equation(),
}
for name, item in (models | others).items():
    (folder / f"{name}.pickle").write_bytes(pickle.dumps(item))
    joblib.dump(item, folder / f"{name}.joblib")
answers["stream"] = stream.partial_fit(X[70:], y[70:]).predict_proba(X[::10]).tolist()
printed = ("plan", "group_plan", "summary", "equation")
answers["printed"] = {name: str(others[name]) for name in printed}

methods = {"QDAP": qdap.QDAP(), "QDAPCV": qdap.QDAPCV(n_best=3), "RDA": qdap.baselines.RDA(cv=3)}
source = qdap.simulation.make_model(3, p=4)
table = qdap.experiments.compare(
    methods, source, repeats=3, per_split=True, progress=False, checkpoint=folder / "run.jsonl"
)
answers["run"] = table["error"].tolist()
table = qdap.experiments.compare(
    methods, X, y, repeats=2, detailed=True, progress=False, checkpoint=folder / "auc.jsonl"
)
answers["auc"] = table["auc"].tolist()


def signature(item):
    parameters = inspect.signature(item).parameters.values()
    return [[each.name, each.kind.name, repr(each.default)] for each in parameters]


def public(item):
    return [name for name in dir(item) if not name.startswith("_")]


names = list(qdap.__all__)
for module in dir(qdap):
    if inspect.ismodule(getattr(qdap, module)):
        names += [f"{module}.{name}" for name in getattr(qdap, module).__all__]
signatures = {}
for name in names:
    item = operator.attrgetter(name)(qdap)
    if callable(item) and not hasattr(item, "__dataclass_fields__"):
        signatures[name] = signature(item)
    for member in public(item) if inspect.isclass(item) else ():
        method = getattr(item, member)
        if inspect.isroutine(method) and method.__module__.startswith("qdap"):
            signatures[f"{name}.{member}"] = signature(method)
two = models["qdap_two"]
results = {
    "pair": two.pairs_["versicolor", "virginica"],
    "guard": two.guard_,
    "candidate": two.guard_.candidates[0],
    "test": qdap.covariance_tests.box_m(X, y),
    "simulation": source,
    "group_features": per_plant[0],
}
kinds = [
    "qdap_two",
    "qdapcv_two",
    "auto_two",
    "rda",
    "dsda",
    "dap",
    "moments",
    "optimum",
    "plan",
    "group_plan",
    "summary",
    "equation",
]
objects = {name: (models | others)[name] for name in kinds} | results
flags = {
    name: sorted(set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", command(f"{name} --help"))))
    for name in ("compare", "predict", "explain", "reproduce")
}
surface = {
    "names": names,
    "signatures": signatures,
    "attributes": {name: public(item) for name, item in objects.items()},
    "cv_results": list(models["qdapcv_two"].cv_results_),
    "flags": flags,
}
(folder / "answers.json").write_text(json.dumps(answers) + "\n")
(folder / "surface.json").write_text(json.dumps(surface) + "\n")
