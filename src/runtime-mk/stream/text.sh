# text::columns FD: sets `columns` to `width`, else to the width of that stream's terminal, else to 80.
text::columns() {
  columns=${width-}
  if [[ -n $columns ]]; then
    [[ $columns =~ ^[1-9][0-9]{0,5}$ ]] || cmk::fail "width must be a number of columns, and is '$columns'"
    return
  fi
  [[ ! -t $1 ]] || { columns=$(stty size <&3 2>/dev/null) || true; } 3>&"$1"
  columns=${columns#* }
  [[ $columns == [1-9]* ]] || columns=80
}

# text::print_columns MARGIN: the terminal's width less a margin, whatever `width` says.
text::print_columns() {
  local columns width=''
  [[ ! ${COLUMNS-} =~ ^[1-9][0-9]{0,5}$ ]] || width=$COLUMNS
  text::columns 2
  echo $((columns > $1 ? columns - $1 : 1))
}
