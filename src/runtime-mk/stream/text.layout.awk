# Lays out UTF-8 text in terminal columns, whatever the locale. It takes `columns=N` and one of:
#   as=fold   long lines wrapped
#   as=box    centred in a double-lined box
#   as=rule   centred in a horizontal line

BEGIN {
  for (i = 128; i < 256; i++) byte[sprintf("%c", i)] = i
  # Code points, as ranges, that take no column and that take two.
  marks = "0300-036F 0483-0489 0591-05BD 0610-061A 064B-065F 0900-0902 093C 0941-0948 094D 0E31 0E34-0E3A 0E47-0E4E"
  marks = marks " 1160-11FF 1AB0-1AFF 1DC0-1DFF 200B-200F 202A-202E 2060-2064 20D0-20FF 3099-309A FE00-FE0F FE20-FE2F FEFF"
  wide = "1100-115F 231A-231B 23E9-23EC 23F0 23F3 25FD-25FE 2614-2615 2648-2653 267F 2693 26A1 26AA-26AB 26BD-26BE"
  wide = wide " 26C4-26C5 26CE 26D4 26EA 26F2-26F3 26F5 26FA 26FD 2705 270A-270B 2728 274C 274E 2753-2755 2757 2795-2797"
  wide = wide " 27B0 27BF 2B1B-2B1C 2B50 2B55 2E80-303E 3041-A4CF AC00-D7A3 F900-FAFF FE30-FE6F FF01-FF60 FFE0-FFE6"
  wide = wide " 1F191-1F19A 1F200-1F320 1F32D-1F393 1F3A0-1F3CA 1F3CF-1F3D3 1F3E0-1F3F0 1F3F8-1F53D 1F54B-1F567"
  wide = wide " 1F5FB-1F64F 1F680-1F6C5 1F6D0-1F6DF 1F6EB-1F6EC 1F6F4-1F6FC 1F7E0-1F7F0 1F90C-1F9FF 1FA70-1FAFF 20000-3FFFD"
  frame = "\033[36m"; bold = "\033[0;1m"; plain = "\033[0m"
}

NR == 1 && as == "box" { print frame "╔" repeat("═", columns - 2) "╗" plain }

{
  ending = sub(/\r$/, "") ? "\r" : ""
  if (as != "fold") gsub(/\t/, " ")
  if (as == "fold" && length($0) <= columns && !/\t/) emit($0)
  else wrap($0, as == "fold" ? columns : columns - 4)
  fflush()
}

END { if (as == "box") print frame "╚" repeat("═", columns - 2) "╝" plain }

function emit(text, used,    left, right) {
  left = int((columns - 2 - used) / 2)
  right = columns - 2 - used - left
  if (as == "fold") print text ending
  else if (as == "box") print frame "║" repeat(" ", left) bold text plain repeat(" ", right) frame "║" plain
  else print frame repeat("─", left) " " bold text plain " " frame repeat("─", right) plain
}

function repeat(text, times,    out) {
  while (times-- > 0) out = out text
  return out
}

# A row is followed by a gap and by the word that is being read, which moves down if it does not fit.
function wrap(text, room,    at, end) {
  row = gap = word = ""
  row_width = gap_width = word_width = 0
  end = length(text)
  for (at = 1; at <= end; at += length(glyph)) {
    read_glyph(substr(text, at, 32))
    if (glyph == " " || glyph == "\t") {
      keep_word()
      gap = gap glyph
      gap_width += glyph == " " ? 1 : 8 - (row_width + gap_width) % 8
      continue
    }
    if (row_width + gap_width + word_width + span > room) break_row(room)
    word = word glyph
    word_width += span
  }
  keep_word()
  emit(row, row_width)
}

function keep_word() {
  if (word == "") return
  row = row gap word
  row_width += gap_width + word_width
  gap = word = ""
  gap_width = word_width = 0
}

function break_row(room) {
  if (row != "") emit(row, row_width)
  row = gap = ""
  row_width = gap_width = 0
  if (!word_width || word_width + span <= room) return
  emit(word, word_width)
  word = ""
  word_width = 0
}

# Sets `glyph` to the character or colour code that starts the text, and `span` to its columns.
function read_glyph(text,    size, code, b) {
  glyph = substr(text, 1, 1)
  span = 1
  if (glyph == "\033" && match(text, /^.\[[0-9;]*m/)) { glyph = substr(text, 1, RLENGTH); span = 0 }
  if (!(glyph in byte) || byte[glyph] < 192) return
  size = byte[glyph] < 224 ? 2 : byte[glyph] < 240 ? 3 : 4
  code = byte[glyph] % (size == 2 ? 32 : size == 3 ? 16 : 8)
  for (b = 2; b <= size; b++) {
    if (!(substr(text, b, 1) in byte)) return
    code = code * 64 + byte[substr(text, b, 1)] % 64
  }
  glyph = substr(text, 1, size)
  if (!(code in spans)) spans[code] = among(marks, code) ? 0 : among(wide, code) ? 2 : 1
  span = spans[code]
}

function among(ranges, code,    range, r, bound, last) {
  code = sprintf("%5s", sprintf("%04X", code))
  for (r = split(ranges, range, " "); r; r--) {
    last = split(range[r], bound, "-")
    if (code >= sprintf("%5s", bound[1]) && code <= sprintf("%5s", bound[last])) return 1
  }
  return 0
}
