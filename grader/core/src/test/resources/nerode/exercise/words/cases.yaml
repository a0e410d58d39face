- answer: words
  keys: "reference: {regex: 'a*b*'}, min_words: 2"
  right: ["in: a, ab\nout: ba, aba"]
  wrong: ["in: a, ab\nout: ba, abb"]
  blind: ["in: a, b, ba, aba\nout: a, b, ba, aba"]
  secrets: {counterexample: "but in it: abb", solution: A right answer}
