- answer: state-partition
  keys: &dfa "given: {automaton: {start: p, accept: [r, s], transitions: {p: {a: q, b: r}, q: {a: p, b: s}, r: {a: r, b: r}, s: {a: r, b: s}}}}"
  right: ["{p, q}, {r, s}"]
  wrong: ["{p}, {q}, {r, s}"]
  blind: ["{p, q, r, s}", "{p}, {q}, {r}, {s}"]
  secrets: {counterexample: no suffix separates, solution: "{p, q}, {r, s}"}
- answer: marking-table
  keys: *dfa
  right: ["(p, r), (p, s), (q, r), (q, s)"]
  blind: [none, "(p, q), (p, r), (p, s), (q, r), (q, s), (r, s)"]
  secrets: {counterexample: "(p, r) should be marked", solution: "Also wrong: (p, s)"}
