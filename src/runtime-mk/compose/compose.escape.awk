# Copies a compose file with each `$` of a dockerfile_inline doubled, so that Compose leaves those as written.

match($0, /[^ \r]/) && RSTART <= key_column { key_column = 0 }

!key_column && match($0, /^ +["']?dockerfile_inline["']? *:/) { key_column = match($0, /[^ ]/) }

key_column { gsub(/\$/, "$$") }

{ print }
