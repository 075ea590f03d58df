# Each service is a kernel. It reads a cell on stdin, and fails if the cell is wrong.
services:
  smt: &z3
    build:
      dockerfile_inline: |
        FROM ${Z3_IMAGE}
        RUN command -v z3 || { apt-get update -qq && apt-get install -qq --no-install-recommends z3 python3-z3; }
    network_mode: none
    entrypoint: [z3, -in]
  z3py:
    <<: *z3
    entrypoint: [python3, '-']
