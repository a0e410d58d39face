start: new
accept: [new]
transitions:
  new: {ε: p}
  p: {a: q}
  q: {b: p, ε: new}
