"""The manual's examples run, and print what it shows."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
PAGES = [ROOT / "README.md", ROOT / "clients/python/README.md",
         *sorted(ROOT.glob("docs/**/*.md"))]
EXAMPLE = re.compile(r"```python\n([^`]*)```(?:\n\n```text\n([^`]*)```)?")


@pytest.mark.parametrize("page", [
    str(page.relative_to(ROOT)) for page in PAGES
    if "```python" in page.read_text("utf-8")])
def test_the_examples(page, capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = Path(page).read_text("utf-8")
    examples = EXAMPLE.findall(text)
    assert len(examples) == text.count("```python")
    for code, shown in examples:
        exec(code, {})
        assert capsys.readouterr().out == shown
