start: s
accept: [s, other]
transitions:
  s: {a: match, b: other}
  match: {a: other, b: match}
  other: {a: other, b: other}
