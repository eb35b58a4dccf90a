"""Print requirements from settings.ini: `dev` for all, `oldest` for the lower bounds."""

import sys
from configparser import ConfigParser

parser = ConfigParser()
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]
tested = settings["requirements"] + settings["dask_requirements"] + settings["test_requirements"]

if sys.argv[1:] == ["oldest"]:
    print(tested.replace(">=", "=="))
else:
    print(tested + settings["dev_requirements"])
