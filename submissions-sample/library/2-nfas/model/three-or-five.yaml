start: choose
accept: [t0, f0]
transitions:
  choose: {ε: [t0, f0]}
  t0: {a: t1}
  t1: {a: t2}
  t2: {a: t0}
  f0: {a: f1}
  f1: {a: f2}
  f2: {a: f3}
  f3: {a: f4}
  f4: {a: f0}
