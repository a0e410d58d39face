start: q0
accept: [q1]
transitions:
  q0: {a: q0, b: q1}
  q1: {b: q1}
