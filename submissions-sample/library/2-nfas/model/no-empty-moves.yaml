start: p
accept: [p, q]
transitions:
  p: {a: p, b: q, c: q}
  q: {b: q, c: q}
