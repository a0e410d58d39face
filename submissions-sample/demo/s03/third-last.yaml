start: q0
accept: [q3]
transitions:
  q0: {a: [q0, q1], b: q0}
  q1: {a: q2, b: q2}
  q2: {a: q3, b: q3}
  q3: {}
