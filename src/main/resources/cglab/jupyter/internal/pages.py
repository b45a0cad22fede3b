"""Writes notebooks as linked pages or as slides, which open with no server and no network."""

import re
import shutil
from html import escape
from pathlib import Path
from urllib.parse import quote, unquote

from bs4 import BeautifulSoup
from nbconvert import HTMLExporter
from nbformat import NotebookNode
from pygments.formatters import HtmlFormatter

HERE = Path(__file__).parent
ASSETS = "cglab-assets"
COPIED = ["page.css", "slides.css", "slides.js", "mathjax.js", "mathjax-license.txt"]
PAGE, SLIDES = ".html", ".slides.html"
GENERATOR = '<meta name="generator" content="cglab">'
MATHJAX = """window.MathJax = {
  tex: {inlineMath: [["$", "$"], ["\\\\(", "\\\\)"]], packages: {"[-]": ["noundefined"]}},
  options: {enableMenu: false, enableAssistiveMml: false}
};"""


def document(title: str, body: str, slides: bool = False) -> str:
    deck = (
        f'<link rel="stylesheet" href="{ASSETS}/slides.css">\n'
        f'<script defer src="{ASSETS}/slides.js"></script>'
    )
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
{GENERATOR}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(title)}</title>
<link rel="stylesheet" href="{ASSETS}/page.css">
<link rel="stylesheet" href="{ASSETS}/code.css">
<script>{MATHJAX}</script>
<script defer src="{ASSETS}/mathjax.js"></script>
{deck if slides else ""}
</head>
<body>
{body}
</body>
</html>
"""


def title_of(name: str, notebook: NotebookNode) -> str:
    text = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    heading = re.search(r"^# +(.+)$", text, re.MULTILINE)
    return heading[1].strip() if heading else name


def content(notebook: NotebookNode, pages: set[str], suffix: str) -> str:
    """The cells as HTML. A link to a notebook leads to its page, or is plain text without one."""
    exporter = HTMLExporter(
        template_name="basic", exclude_input_prompt=True, exclude_output_prompt=True
    )
    soup = BeautifulSoup(exporter.from_notebook_node(notebook)[0], "html.parser")
    for anchor in soup.select("a.anchor-link"):
        anchor.decompose()
    for link in soup.select("a[href]"):
        target = re.fullmatch(r"(?:\./)?([^:/#]+)\.ipynb(#.*)?", str(link["href"]))
        if target and unquote(target[1]) + suffix in pages:
            link["href"] = target[1] + suffix + (target[2] or "")
        elif target or str(link["href"]).startswith("../"):
            link.unwrap()
    return f"<main>\n{soup}\n</main>"


def link_to(file: str, text: str) -> str:
    return f'<a href="{quote(file)}">{escape(text)}</a>'


def navigation(file: str, order: list[str], index: Path) -> str:
    at = order.index(file)
    before = link_to(order[at - 1], "← " + order[at - 1].removesuffix(PAGE)) if at else ""
    after = (
        link_to(order[at + 1], order[at + 1].removesuffix(PAGE) + " →") if order[at + 1 :] else ""
    )
    parts = (before, link_to(index.name, "Contents"), after)
    return "<nav>" + "".join(f"<span>{part}</span>" for part in parts) + "</nav>"


def head_of(file: Path) -> str:
    with file.open(encoding="utf-8", errors="replace") as stream:
        return stream.read(2000)


def index_of(folder: Path) -> Path:
    """index.html, unless the folder has one that somebody else wrote."""
    index = folder / "index.html"
    taken = index.exists() and GENERATOR not in head_of(index)
    return folder / "cglab-index.html" if taken else index


def exported(folder: Path) -> dict[str, str]:
    """The title of each page and deck that this or an earlier run wrote to the folder."""
    titles = {}
    for file in sorted(folder.glob("*.html")):
        head = head_of(file)
        title = re.search(r"<title>(.*)</title>", head)
        if GENERATOR in head and title and file != index_of(folder):
            titles[file.name] = title[1]
    return titles


def write_index(folder: Path) -> Path:
    items = "\n".join(
        f'<li><a href="{quote(file)}">{title}</a>{" (slides)" * file.endswith(SLIDES)}</li>'
        for file, title in exported(folder).items()
    )
    body = f"<main><h1>Nonlinear conjugate gradient methods</h1>\n<ul>\n{items}\n</ul></main>"
    index = index_of(folder)
    index.write_text(document("cglab notebooks", body), encoding="utf-8")
    return index


def write(notebooks: dict[str, NotebookNode], folder: Path, slides: bool) -> Path:
    """Writes a file for each notebook, and returns the index."""
    assets = folder / ASSETS
    assets.mkdir(exist_ok=True)
    for name in COPIED:
        shutil.copyfile(HERE / name, assets / name)
    (assets / "code.css").write_text(HtmlFormatter().get_style_defs(".highlight"), encoding="utf-8")

    suffix = SLIDES if slides else PAGE
    earlier = {file for file in exported(folder) if file.endswith(SLIDES) == slides}
    pages = earlier | {name + suffix for name in notebooks}
    for name, notebook in notebooks.items():
        body = content(notebook, pages, suffix)
        if not slides:
            bar = navigation(name + suffix, sorted(pages), index_of(folder))
            body = f"{bar}\n{body}\n{bar}"
        page = document(title_of(name, notebook), body, slides)
        (folder / (name + suffix)).write_text(page, encoding="utf-8")
    return write_index(folder)
