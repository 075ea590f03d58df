services:
  full: { image: cmk-test/base, working_dir: /workspace, volumes: ['${PWD}:/workspace'] }
  bare: { image: cmk-test/busybox, working_dir: /workspace, volumes: ['${PWD}:/workspace'] }
