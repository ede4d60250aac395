"""The manual's examples run, and print what it shows."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


@pytest.mark.parametrize("page", ["README.md", "docs/clients.md"])
def test_the_examples(page, capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    blocks = re.findall(r"```python\n([^`]*)```(?:\n\n```text\n([^`]*)```)?",
                        Path(page).read_text())
    assert blocks
    for code, shown in blocks:
        exec(code, {})
        assert capsys.readouterr().out.startswith(shown or "0.")
