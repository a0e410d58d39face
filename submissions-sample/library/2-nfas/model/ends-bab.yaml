start: wait
accept: [bab]
transitions:
  wait: {a: wait, b: [wait, b]}
  b: {a: ba}
  ba: {b: bab}
