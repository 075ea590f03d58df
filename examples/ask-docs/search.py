"""search.py FOLDER QUESTION: prints the paragraphs that fit best, by BM25, as lines of JSON."""
import json
import re
import sqlite3
import sys
from itertools import groupby
from pathlib import Path

MOST_PASSAGES = 4
COMMON_WORDS = set(
    "a an and are at be by can do does for from how i in is it my of on or our s "
    "that the this to we what when where which who why with you".split()
)


def passages(folder):
    """Each paragraph as (file, line, the heading above it, text)."""
    for path in sorted(folder.rglob("*")):
        if path.suffix not in (".md", ".txt") or not path.is_file():
            continue
        heading = ""
        lines = enumerate(path.read_text("utf-8-sig", "replace").split("\n"), 1)
        for kind, group in groupby(lines, lambda line: kind_of(line[1])):
            numbers, texts = zip(*group)
            if kind == "heading":
                heading = texts[-1].strip("# ")
            elif kind == "text":
                yield str(path.relative_to(folder)), numbers[0], heading, " ".join(texts)


def kind_of(line):
    return "heading" if re.match("#+ ", line) else "text" if line.strip() else "blank"


folder, question = sys.argv[1:]
index = sqlite3.connect(":memory:")
index.row_factory = sqlite3.Row
index.execute("CREATE VIRTUAL TABLE passages USING fts5(file UNINDEXED, line UNINDEXED, heading, text, tokenize=porter)")
if index.executemany("INSERT INTO passages VALUES (?, ?, ?, ?)", passages(Path(folder))).rowcount < 1:
    sys.exit("the folder has no text in .md or .txt files")

terms = " OR ".join(f'"{word}"' for word in re.findall(r"\w+", question.lower()) if word not in COMMON_WORDS)
for passage in index.execute("SELECT * FROM passages(?) ORDER BY rank LIMIT ?", (terms or '""', MOST_PASSAGES)):
    print(json.dumps(dict(passage), ensure_ascii=False))
