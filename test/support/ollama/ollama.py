#!/usr/bin/env python3
"""`ollama serve` and `ollama list`, with Ollama's HTTP API for chat and models, and no model behind it.

A reply is worked out from the request, so a test can tell what the server was sent.
"""
import json
import re
import sys
from datetime import datetime, timezone
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.request import urlopen

PORT = 11434
LIBRARY = {"llama3.2:1b", "llama3.2:3b", "qwen2.5:latest"}
PULLED = Path.home() / ".ollama/models"


class Refusal(Exception):
    """An HTTP status and its message."""


def words(text):
    return set(re.findall(r"\w{4,}", text.lower()))


def sentences(text):
    return re.split(r"(?<=[.?!]) ", " ".join(text.split()))


def reply(messages):
    """Quotes the numbered passage that best fits the last paragraph. With none, says what it has read."""
    system = " ".join(message["content"] for message in messages if message["role"] == "system")
    paragraphs = messages[-1]["content"].strip().split("\n\n")
    quotes = [
        f"{sentence} {passage[1]}"
        for paragraph in paragraphs
        if (passage := re.fullmatch(r"(\[\d+\]).*?\n(.*)", paragraph, re.DOTALL))
        for sentence in sentences(passage[2])
    ]
    if not quotes:
        return f"<{sentences(system)[0]}> I have read {len(paragraphs)}, the last from {paragraphs[-1].split()[0]}"
    asked = words(paragraphs[-1])
    best = max(quotes, key=lambda quote: len(words(quote) & asked))
    return best if words(best) & asked else "The passages do not say."


def tagged(request):
    if not request.get("model"):
        raise Refusal(400, "model is required")
    return request["model"] if ":" in request["model"] else request["model"] + ":latest"


def require_pulled(request):
    if tagged(request) not in pulled():
        raise Refusal(404, f"model '{request['model']}' not found")


def pulled():
    return sorted(path.name for path in PULLED.iterdir())


def tags(_):
    return {"models": [{"name": name, "model": name} for name in pulled()]}


def show(request):
    require_pulled(request)
    return {"details": {"format": "gguf"}, "capabilities": ["completion"]}


def pull(request):
    steps = [{"status": "pulling manifest"}]
    if tagged(request) in LIBRARY:
        (PULLED / tagged(request)).touch()
        steps.append({"status": "success"})
    else:
        steps.append({"error": "pull model manifest: file does not exist"})
    if request.get("stream", True):
        return steps
    if "error" in steps[-1]:
        raise Refusal(500, steps[-1]["error"])
    return steps[-1]


def chat(request):
    def part(content, **rest):
        message = {"role": "assistant", "content": content}
        now = datetime.now(timezone.utc).isoformat()
        return {"model": request["model"], "created_at": now, "message": message, **rest}

    require_pulled(request)
    if not request.get("messages"):
        return part("", done=True, done_reason="load")
    text = reply(request["messages"])
    if not request.get("stream", True):
        return part(text, done=True, done_reason="stop")
    return [part(token, done=False) for token in re.findall(r"\s*\S+", text)] + [part("", done=True, done_reason="stop")]


ROUTES = {"GET /api/tags": tags, "POST /api/show": show, "POST /api/pull": pull, "POST /api/chat": chat}


class Handler(BaseHTTPRequestHandler):
    def answer(self):
        route = ROUTES.get(f"{self.command} {self.path}")
        if not route:
            return self.send(404, "text/plain", "404 page not found")
        try:
            status, result = 200, route(json.loads(self.rfile.read(int(self.headers["Content-Length"] or 0)) or "{}"))
        except json.JSONDecodeError as error:
            status, result = 400, {"error": str(error)}
        except Refusal as refusal:
            status, result = refusal.args[0], {"error": refusal.args[1]}
        if isinstance(result, list):
            return self.send(status, "application/x-ndjson", "".join(json.dumps(line) + "\n" for line in result))
        return self.send(status, "application/json; charset=utf-8", json.dumps(result))

    do_GET = do_POST = answer

    def send(self, status, content_type, body):
        self.send_response(status)
        self.send_header("Content-Type", content_type)
        self.end_headers()
        self.wfile.write(body.encode())


if sys.argv[1:] == ["serve"]:
    PULLED.mkdir(parents=True, exist_ok=True)
    ThreadingHTTPServer(("", PORT), Handler).serve_forever()
elif sys.argv[1:] == ["list"]:
    print("NAME", *(model["name"] for model in json.load(urlopen(f"http://127.0.0.1:{PORT}/api/tags"))["models"]), sep="\n")
else:
    sys.exit("usage: ollama serve | list")
