contents::add_imports() {
  :
}
