- answer: trace
  keys: "word: abb, given: {automaton: {start: p, accept: [r], transitions: {p: {a: q, b: p}, q: {b: r}, r: {b: p}}}}"
  right: ["p q r p", "p -a-> q -b-> r -b-> p (rejected)", "(p, abb) ⊢ (q, bb) ⊢ (r, b) ⊢ (p, ε)", "p → q\nq → r\nr → p", "[p, q, r, p]", p a q b r b p, "δ(p,a)=q\nδ(q,b)=r\nδ(r,b)=p"]
  wrong: ["p, q, r, r", "p, q, q, q"]
  blind: ["p, p, p, p", p]
  secrets: {counterexample: Your run is right up to, solution: A right answer}
- answer: trace
  keys: "word: aba, given: {automaton: {start: p, accept: [r], transitions: {p: {a: [p, q]}, q: {ε: r}, r: {}}}}"
  right: ["{p} {p,q,r} {} {}", "{p}, {r, q, p}, ∅", "p\np, q, r", "p -> p,q,r -> ∅", "(p), (p,q,r)"]
  wrong: ["{p}, {p, q, r}, {p}", "{p}, {p, q}"]
  blind: ["{p}, {p}, {p}, {p}"]
- answer: trace
  keys: "word: '', from: q, given: {automaton: {start: p, accept: [r], transitions: {p: {a: q}, q: {ε: r}, r: {}}}}"
  right: ["{q, r}", "r, q", "E(q) = {q,r}"]
  blind: ["{q}", "{p, q, r}"]
