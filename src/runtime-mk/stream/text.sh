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
