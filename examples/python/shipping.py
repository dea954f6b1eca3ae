"""Sends DataFrames to Fuzzyplex, and gets the plan back as DataFrames."""
import json
import subprocess
import tempfile
from pathlib import Path

import pandas as pd


def solve(model, tables, *options):
    """Solves a model with DataFrames as its data, and returns the result as a dict."""
    with tempfile.TemporaryDirectory() as folder:
        command = ["fuzzyplex", "solve", model, "--format", "json", *options]
        for number, table in enumerate(tables):
            path = Path(folder, f"table-{number}.csv")
            table.to_csv(path, index=False)
            command += ["--data", path]
        run = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8")
    run.check_returncode()
    return json.loads(run.stdout)


def frame(entries, family, *keys):
    """Returns one indexed variable or row, with a level of the index for each key."""
    lines = [entry for entry in entries.values() if entry.get("family") == family]
    index = pd.DataFrame([line["keys"] for line in lines], columns=keys)
    return pd.DataFrame(lines).join(index).set_index(list(keys))


stock = pd.DataFrame({"depot": ["St. Helens", "Gdańsk"], "stock": [70, 60]})
need = pd.DataFrame({"shop": ["quay", "market, east"],
                     "need_low": [30, 35], "need_mode": [35, 40], "need_high": [48, 53]})
freight = pd.DataFrame({"depot": ["St. Helens", "St. Helens", "Gdańsk", "Gdańsk"],
                        "shop": ["quay", "market, east"] * 2,
                        "freight": [4, 6, 8, 7]})

result = solve(Path(__file__).with_name("shipping.mod"), [stock, need, freight],
               "--method", "chance:level=1")
print(frame(result["variables"], "ship", "depot", "shop")["value"].unstack())
print(frame(result["constraints"], "served", "shop")[["activity", "dual"]])
