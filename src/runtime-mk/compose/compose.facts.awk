# Reads `docker compose config --format json` twice over, the second time with Dockerfiles as they were
# written, and prints what the runtime needs as SERVICE<tab>KEY<tab>VALUE, with strings as printf %b takes them:
#   image NAME, build DEFAULT_NAME, pull_policy POLICY, platform PLATFORM, user USER, container_name NAME, homed 1,
#   inline DOCKERFILE, context FOLDER, dockerfile PATH, needs SERVICE, awaits SERVICE (which is to run to its end),
#   mount SOURCE<tab>TARGET, shares networks.KEY or volumes.KEY
# The file itself is the service `.`, with: project NAME, networks.KEY NAME, volumes.KEY NAME

/^[}]?[{]/ { document++ }

match($0, /^ +"[^"]*": /) {
  value = substr($0, RLENGTH + 1)
  key = substr($0, 1, RLENGTH - 3)
  depth = (index(key, "\"") - 1) / 2
  path[depth] = key = substr(key, depth * 2 + 2)
  if (depth == 1 && key == "name" && document == 1) print ".\tproject\t" (project = decoded(value))
  if (depth == 3 && key == "name" && path[1] ~ /^(networks|volumes)$/ && document == 1) print ".\t" path[1] "." path[2] "\t" decoded(value)
  if (path[1] != "services") next
  if (document == 1) interpolated()
  else if (depth == 4 && path[3] == "build" && key == "dockerfile_inline") fact("inline", decoded(value))
}

function interpolated() {
  if (depth == 3 && key ~ /^(image|pull_policy|platform|user|container_name)$/) fact(key, decoded(value))
  if (depth == 3 && key == "build") fact("build", project "-" path[2])
  if (depth == 4 && path[3] == "depends_on") fact("needs", key)
  if (depth == 5 && path[3] == "depends_on" && value ~ /^"service_completed/) fact("awaits", path[4])
  if (depth == 4 && path[3] == "build" && key ~ /^(context|dockerfile)$/) fact(key, decoded(value))
  if (depth == 4 && path[3] == "environment" && key == "HOME") fact("homed", 1)
  if (depth == 4 && path[3] == "networks") fact("shares", "networks." key)
  if (depth != 5 || path[3] != "volumes") return
  if (key == "type") source = ""
  if (key == "source") source = decoded(value)
  if (key == "target" && source ~ /^[^\/]/) fact("shares", "volumes." source)
  if (key == "target" && source ~ /^\//) fact("mount", source "\t" decoded(value))
}

function fact(name, text) { print path[2] "\t" name "\t" text }

function decoded(text) {
  gsub(/^"|",?$/, "", text)
  gsub(/\\\\/, "\\0134", text)
  gsub(/\\"/, "\"", text)
  gsub(/\\u0026/, "\\&", text)
  gsub(/\\u003c/, "<", text)
  gsub(/\\u003e/, ">", text)
  if (document == 1) gsub(/\$\$/, "$", text)
  return text
}
