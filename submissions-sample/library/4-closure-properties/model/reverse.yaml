# Begin with bb; after that, remember which of the last two symbols were a.
start: s
accept: [aa, ab]
transitions:
  s:  {b: t}
  t:  {b: bb}
  bb: {a: ba, b: bb}
  ba: {a: aa, b: ab}
  aa: {a: aa, b: ab}
  ab: {a: ba, b: bb}
