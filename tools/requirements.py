"""Print requirements from settings.ini: `dev` for all, `oldest` for the lower bounds."""

import sys
from configparser import ConfigParser

parser = ConfigParser()
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]
groups = ["requirements", "dask_requirements", "spss_requirements", "test_requirements"]
tested = "".join(settings[group] for group in groups)

if sys.argv[1:] == ["oldest"]:
    print(tested.replace(">=", "=="))
else:
    print(tested + settings["dev_requirements"])
