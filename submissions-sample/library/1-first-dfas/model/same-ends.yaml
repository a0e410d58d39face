# A state is the first symbol and the latest one.
start: empty
accept: [aa, bb]
transitions:
  empty: {a: aa, b: bb}
  aa: {a: aa, b: ab}
  ab: {a: aa, b: ab}
  ba: {a: ba, b: bb}
  bb: {a: ba, b: bb}
