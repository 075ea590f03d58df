# text::columns VARIABLE FD: `width`, else the width of that stream's terminal, else 80.
text::columns() {
  local cmk_columns=${width-}
  if [[ -n $cmk_columns ]]; then
    [[ $cmk_columns =~ ^[1-9][0-9]{0,5}$ ]] || cmk::fail "width must be a number of columns, and is '$cmk_columns'"
  else
    [[ ! -t $2 ]] || { cmk_columns=$(stty size <&3 2>/dev/null) || true; } 3>&"$2"
    cmk_columns=${cmk_columns#* }
    [[ $cmk_columns == [1-9]* ]] || cmk_columns=80
  fi
  cmk::assign "$1" "$cmk_columns"
}

# text::print_columns MARGIN: the terminal's width less a margin, whatever `width` says.
text::print_columns() {
  local columns width=''
  [[ ! ${COLUMNS-} =~ ^[1-9][0-9]{0,5}$ ]] || width=$COLUMNS
  text::columns columns 2
  echo $((columns > $1 ? columns - $1 : 1))
}
