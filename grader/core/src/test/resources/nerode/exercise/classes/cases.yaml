- answer: index
  keys: "reference: {regex: 'a*b*'}"
  right: ["3"]
  blind: ["1", "2", "4"]
  secrets: {counterexample: too few, solution: A right answer}
- answer: representatives
  keys: "reference: {regex: 'a*b*'}"
  right: ["ε, b, ba"]
  wrong: ["a, b"]
  blind: ["a", "ε, a, b, aa, ab, ba, bb"]
  secrets: {counterexample: No suffix separates, solution: "ε, b, ba"}
- answer: suffix
  keys: "reference: {regex: 'a*b*'}, pair: [a, ab]"
  right: [a]
  blind: [none, ε]
  secrets: {counterexample: There is a suffix}
- answer: classes
  keys: "reference: {regex: 'a*b*'}"
  right: ["a*\na*bb*\nΣ*baΣ*"]
  wrong: ["a*b*\nΣ*baΣ*"]
  blind: ["Σ*"]
  secrets: {counterexample: separates them, solution: a*bb*}
