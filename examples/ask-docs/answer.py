"""answer.py QUESTION: has the model answer from the passages on stdin, and lists those that it cites."""
import json
import os
import re
import sys
from urllib.error import HTTPError
from urllib.request import urlopen

MODEL = os.environ["MODEL"]
INSTRUCTIONS = """Answer the question briefly, from the numbered passages alone.
After each fact, cite its passage like this: [1]. If the passages do not hold the answer, say so."""


def ollama(verb, **request):
    body = json.dumps({"model": MODEL, "stream": False, **request}).encode()
    try:
        return json.load(urlopen(f"http://ollama:11434/api/{verb}", body))
    except HTTPError as error:
        if (verb, error.code) != ("show", 404):
            sys.exit(f"cannot {verb} {MODEL}: {error.read().decode()}")


def source(passage):
    return f"{passage['file']}:{passage['line']} {passage['heading']}".strip()


passages = {number: json.loads(line) for number, line in enumerate(sys.stdin, 1)}
if not passages:
    sys.exit("no passage matches the question")
if ollama("show") is None:
    print(f"pulling {MODEL}", file=sys.stderr)
    ollama("pull")

context = "".join(f"[{number}] {source(passage)}\n{passage['text']}\n\n" for number, passage in passages.items())
messages = [{"role": "system", "content": INSTRUCTIONS}, {"role": "user", "content": context + sys.argv[1]}]
answer = ollama("chat", messages=messages, options={"temperature": 0})["message"]["content"].strip()

cited = {int(number) for group in re.findall(r"\[(\d+(?:, *\d+)*)\]", answer) for number in group.split(",")}
print(answer, "", "Sources:" if cited else "The answer cites nothing. The model was given:", sep="\n")
for number in sorted(cited or passages):
    print(f"[{number}]", source(passages[number]) if number in passages else "is not a passage that the model was given")
