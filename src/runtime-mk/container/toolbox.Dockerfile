# make, bash and busybox for images that lack them. They bring their own loader and libraries,
# so they run beside any libc or none, and need no LD_* variable that other programs would see.
ARG BASE
FROM $BASE AS assembly

# A base that has them all needs no network.
RUN set -e; missing=; \
  for tool in make bash busybox patchelf; do command -v $tool >/dev/null || missing="$missing $tool"; done; \
  [ -z "$missing" ] || { apt-get update -qq; apt-get install -qq --no-install-recommends $missing; }

# ldd and patchelf know the paths, which differ by architecture. Unlike a RUNPATH, an RPATH also
# serves the libraries' own needs, and wins over an LD_LIBRARY_PATH that the image sets.
# A static program, which ldd refuses, needs neither.
WORKDIR /.cmk/toolbox/bin
RUN set -e; lib=/.cmk/toolbox/lib; mkdir $lib; \
  for tool in make bash busybox; do \
    cp "$(command -v $tool)" .; \
    ldd ./$tool >/dev/null 2>&1 || continue; \
    cp $(ldd ./$tool | grep -o '/[^ ]*') $lib; \
    loader=$(patchelf --print-interpreter $tool); \
    patchelf --set-interpreter $lib/${loader##*/} $tool; \
    patchelf --force-rpath --set-rpath $lib $tool; \
  done

# sh is bash, since some builds of busybox's shell run its applets before the image's programs.
RUN set -e; ln -s make gmake; ln -s bash sh; \
  for applet in $(./busybox --list); do [ -e "$applet" ] || ln -s busybox "$applet"; done; \
  ./sh -c './make --version'

FROM scratch
COPY --from=assembly /.cmk/toolbox /.cmk/toolbox
# `docker create`, which copies the toolbox into a volume, wants a command.
CMD ["/.cmk/toolbox/bin/true"]
