"""Runs acceptance cases on the command line, for both clients to repeat.

    acceptance.py SHARED LAUNCHER PLAN.json CASES_OF_EACH_GROUP

The plan holds each case's command, its words, the files among them that are
plain tables, and the command line's JSON. It also lists every command's
options, from the command reference.
"""

import csv
import json
import math
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

# A test of the Java build holds this page to the commands.
REFERENCE = Path(__file__).resolve().parents[1] / "docs" / "commands.md"
OPTION = re.compile(r"^\| `--([\w-]+)( ?)", re.M)
# With these a table's meaning rests on how its file is written.
ABOUT_TEXT = {"exact", "sheet", "separator", "decimal", "header", "cohort"}


def run(launcher, words):
    return subprocess.run([launcher, *words], capture_output=True, text=True,
                          stdin=subprocess.DEVNULL, check=True).stdout


def commands():
    """For each command, whether each of its options takes a value."""
    parts = re.split(r"^#+ (.*)\n", REFERENCE.read_text(), flags=re.M)
    sections = dict(zip(parts[1::2], parts[2::2]))
    found = {}
    for title, text in sections.items():
        if "```sh" in text and title != "serve":
            shared = [name for name in ("Table options", "Series options")
                      if name.lower() in text] + ["Options of every command"]
            rows = text + "".join(sections[name] for name in shared)
            found[title] = {name: bool(value) for name, value in OPTION.findall(rows)}
    return found


def plain_table(word):
    """The columns of a small CSV file that leaves nothing to guess."""
    path = Path(word)
    if not word.endswith(".csv") or path.stat().st_size > 400_000:
        return None
    text = path.read_text(errors="replace")
    if not re.fullmatch(r"[A-Za-z][\w,.]*\n([\w,.+-]+\n)+", text, re.A):
        return None
    names, *rows = csv.reader(text.splitlines())
    if any(len(row) != len(names) for row in rows) or "-99" in text:
        return None
    table = {}
    for name, cells in zip(names, zip(*rows)):
        cells = [None if cell in ("", "NA") else cell for cell in cells]
        numeric = [cell for cell in cells
                   if cell and re.fullmatch(r"[-+]?[\d.]+([eE].\d*)?", cell)]
        if numeric:
            if len(numeric) < len(cells) - cells.count(None) or any(
                    re.search(r"[eE]-\d{3}|^0\d", cell) for cell in numeric):
                return None
            cells = [cell and float(cell) for cell in cells]
            if math.inf in cells:
                return None
        table[name] = cells
    return table if len(table) == len(names) and len(rows) > 1 else None


def prepare(group, case, shared, launcher, options):
    words = [str(word).replace("{data}", str(shared / "data"))
             .replace("{inputs}", str(shared / "conformance" / "inputs"))
             for word in case["args"]]
    command, rest = " ".join(words[:2]), words[2:]
    operands, named = [], {}
    while rest:
        word = rest.pop(0)
        name, equals, value = word[2:].partition("=")
        if not word.startswith("--"):
            operands.append(word)
        elif not options[command][name]:
            named[name] = True
        else:
            named.setdefault(name, []).append(value if equals else rest.pop(0))
    texts = operands + [value[0] for value in named.values()
                        if value is not True]
    tables = {} if ABOUT_TEXT & set(named) else {
        word: table for word in texts if (table := plain_table(word))}
    return {"name": f"{group}: {case['name']}", "command": command,
            "operands": operands, "options": named, "tables": tables,
            "json": json.loads(run(launcher, [*words, "--format", "json"]))}


def main(shared, launcher, plan, each):
    shared = Path(shared).resolve()
    chosen = []
    for file in sorted((shared / "conformance" / "cases").glob("*.json")):
        cases = [case for case in json.loads(file.read_text())
                 if "expect" in case and "before" not in case
                 and "timeout" not in case and "{tmp}" not in str(case["args"])]
        step = max(1, len(cases) // int(each))
        chosen += [(file.stem, case) for case in cases[::step][:int(each)]]
    options = commands()
    with ThreadPoolExecutor(2) as pool:
        cases = list(pool.map(
            lambda pair: prepare(*pair, shared, launcher, options), chosen))
    Path(plan).write_text(json.dumps({"commands": options, "cases": cases}))


if __name__ == "__main__":
    main(*sys.argv[1:])
