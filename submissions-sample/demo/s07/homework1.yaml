name: Sample Student Seven
a-then-b:
  start: q0
  accept: [q0, q1]
  transitions:
    q0: {a: q0, b: q1}
    q1: {b: q1, a: trap}
    trap: {a: trap, b: trap}
even-b:
  start: even
  accept: [even]
  transitions:
    even: {a: even, b: odd}
    odd: {a: odd, b: even}
has-aba:
  start: q0
  accept: [q3]
  transitions:
    q0: {a: q1, b: q0}
    q1: {a: q1, b: q2}
    q2: {a: q3, b: q0}
    q3: {a: q3, b: q3}
third-last:
  start: q0
  accept: [q2]
  transitions:
    q0: {a: [q0, q1], b: q0}
    q1: {a: q2, b: q2}
    q2: {}
no-bb: "b?(ab?)*"
