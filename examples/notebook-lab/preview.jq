# A notebook as Markdown, less its pictures.
def text: [.] | flatten | join("") | rtrimstr("\n");
def fenced($language): "```\($language)\n\(text)\n```\n";

.metadata.kernelspec.language as $language
| .cells[]
| if .cell_type == "code" then
    (.source | fenced($language)),
    (.outputs[] | select(.data["image/png"] | not) | .text // .data["text/plain"] // empty | fenced("output"))
  else
    "\(.source | text)\n"
  end
