- answer: words
  keys: "reference: {regex: 'a*b*'}, min_words: 2"
  right: ["in: a, ab\nout: ba, aba"]
  wrong: ["in: a, ab\nout: ba, abb"]
  blind: ["in: a, b, ba, aba\nout: a, b, ba, aba"]
  secrets: {counterexample: "but in it: abb", solution: A right answer}
- answer: membership
  keys: "reference: {regex: 'a*b*'}, words: ['', ab, aab, ba, aba, bba]"
  right: ["ε, ab, aab", "in: aab, ab, eps\nout: ba, aba, bba", "[x] ε\n[x] ab\n[x] aab\n[ ] ba\n[ ] aba\n[ ] bba"]
  wrong: ["ab, aab", "ab"]
  blind: [none, all, "ε, ab, aab, ba, aba, bba", "out: ε, ab, aab"]
  secrets: {counterexample: You left out, solution: A right answer}
- answer: counterexample
  keys: "reference: {contains: ab}, given: {regex: '(a|b)*ab'}"
  right: [aba, "The word abbb works."]
  blind: [none, ab, ε]
  secrets: {counterexample: and rightly so, solution: A right answer}
