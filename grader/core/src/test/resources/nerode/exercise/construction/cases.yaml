- answer: dfa
  keys: "reference: {regex: 'a*b*'}"
  right: ["start: p\naccept: [p, q]\ntransitions: {p: {a: p, b: q}, q: {b: q}}"]
  wrong: ["start: p\naccept: [q]\ntransitions: {p: {a: p, b: q}, q: {b: q}}", "a*b*"]
  blind: ["start: p\naccept: [p]\ntransitions: {p: {a: p, b: p}}", "start: p\naccept: []\ntransitions: {p: {}}"]
  secrets: {counterexample: rejects the empty word, hint: Look at state p, solution: Make p accepting}
- answer: minimal-dfa
  keys: "given: {automaton: {start: p, accept: [r], transitions: {p: {a: q, b: r}, q: {a: p, b: r}, r: {a: r, b: r}}}}"
  right: ["start: p\naccept: [r]\ntransitions: {p: {a: p, b: r}, r: {a: r, b: r}}"]
  blind: ["start: p\naccept: [r]\ntransitions: {p: {a: q, b: r}, q: {a: p, b: r}, r: {a: r, b: r}}"]
  secrets: {solution: "one: p, q"}
- answer: nfa
  keys: "reference: {ends_with: ab}, max_states: 3"
  right: ["start: p\naccept: [r]\ntransitions: {p: {a: [p, q], b: p}, q: {b: r}}"]
  wrong: ["start: p\naccept: [r]\ntransitions: {p: {a: [p, q]}, q: {b: r}}"]
  blind: ["start: p\naccept: [p]\ntransitions: {p: {a: p, b: p}}"]
  secrets: {counterexample: bab, solution: Add an arrow}
- answer: epsilon-free-nfa
  keys: "given: {automaton: {start: p, accept: [q], transitions: {p: {a: p, ε: q}, q: {b: q}}}}"
  right: ["start: p\naccept: [p, q]\ntransitions: {p: {a: p, b: q}, q: {b: q}}"]
  blind: ["start: p\naccept: [q]\ntransitions: {p: {a: p, ε: q}, q: {b: q}}"]
- answer: regex
  keys: "reference: {ends_with: abb}"
  right: ["(a+b)*abb"]
  wrong: ["(a|b)abb"]
  blind: ["(a|b)*", "∅"]
  secrets: {hint: ▸, solution: (a|b)*abb}
- answer: subset-construction
  keys: "missing_transitions: error, given: {automaton: {start: p, accept: [q], transitions: {p: {a: [p, q]}, q: {b: q}}}}"
  right: ["δ a b\n->{p} {p,q} ∅\n*{p,q} {p,q} {q}\n*{q} ∅ {q}\n∅ ∅ ∅"]
  # In falling order of merit: no empty set, then a wrong arrow.
  wrong: ["δ a b\n->{p} {p,q} -\n*{p,q} {p,q} {q}\n*{q} - {q}", "δ a b\n->{p} {p,q} ∅\n*{p,q} {p,q} {p}\n*{q} ∅ {q}\n∅ ∅ ∅"]
  blind: ["start: p\naccept: [q]\ntransitions: {p: {a: [p, q]}, q: {b: q}}"]
  secrets: {counterexample: the construction does not give}
