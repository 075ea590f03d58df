# Writes a tar archive. No flags make GNU's, BSD's and busybox's tar write the same bytes, so this does it.
# Every member belongs to root, dates from 2000-01-01, and has the mode 755 or 644.

# Reads `NAME<US>SOURCE` lines.
ustar::write() {
  local LC_ALL=C name source batch=() zeros
  zeros=$(printf '\\0%.0s' {1..1024})
  while IFS=$'\037' read -r name source; do
    batch+=("$name" "$source")
    ((${#batch[@]} < 400)) || { ustar::members "${batch[@]}" && batch=(); }
  done
  ((${#batch[@]} == 0)) || ustar::members "${batch[@]}"
  ustar::zeros 1024
}

# ustar::members NAME SOURCE...: one wc measures them all.
ustar::members() {
  local index files=() sizes size
  for ((index = 2; index <= $#; index += 2)); do [[ -d ${!index} ]] || files+=("${!index}"); done
  sizes=$(wc -c -- /dev/null "${files[@]}") || exit
  while (($#)); do
    if [[ -d $2 ]]; then
      ustar::header "$1/" 755 0 5
    else
      sizes=${sizes#*$'\n'} && size=${sizes#"${sizes%%[0-9]*}"}
      ustar::file "$1" "$2" "${size%% *}"
    fi
    shift 2
  done
}

# ustar::file NAME SOURCE SIZE
ustar::file() {
  local mode=644
  (($3 < 8 ** 11)) || cmk::fail "cannot package '$1': it is 8 GiB or more"
  [[ ! -x $2 ]] || mode=755
  ustar::header "$1" "$mode" "$3" 0
  (($3 == 0)) || head -c "$3" <"$2" || exit
  ustar::zeros $((-$3 & 511))
}

# ustar::header NAME MODE SIZE TYPE: a long name goes first, as a member of GNU's type L.
ustar::header() {
  local name=${1:0:100} size text index byte sum=2297
  if ((${#1} > 100)); then
    ustar::header ././@LongLink 644 $((${#1} + 1)) L
    printf %s "$1" && ustar::zeros $((512 - ${#1} % 512))
  fi
  printf -v size %011o "$3"
  # The checksum adds up the header's bytes, taking its own field for spaces. It starts with those that never vary.
  text=$name$2$size$4
  for ((index = 0; index < ${#text}; index++)); do
    printf -v byte %d "'${text:index:1}"
    sum=$((sum + (byte & 255)))
  done
  printf %s "$name" && ustar::zeros $((100 - ${#name}))
  printf '%s\0' "0000$2" 0000000 0000000 "$size" 07033241600
  printf '%06o\0 %s' "$sum" "$4" && ustar::zeros 100
  printf 'ustar  ' && ustar::zeros 248
}

ustar::zeros() {
  printf %b "${zeros:0:2*$1}"
}
