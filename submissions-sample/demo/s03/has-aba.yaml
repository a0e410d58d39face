start: s0
accept: [s3]
transitions:
  s0: {a: s1, b: s0}
  s1: {a: s0, b: s2}
  s2: {a: s3, b: s0}
  s3: {a: s3, b: s3}
