title: "Homework 5: Minimization"
alphabet: [a, b]
partial_credit: true

problems:
  - id: warm-up
    prompt: Give the minimal DFA with the same language as this DFA.
    points: 5
    answer: minimal-dfa
    given:
      automaton:
        start: p
        accept: [q, r]
        transitions:
          p: {a: q, b: p}
          q: {a: r, b: p}
          r: {a: q, b: p}
          s: {a: s, b: q}

  - id: blocks
    prompt: >-
      Sort the states of this DFA into blocks, so that two states share a block exactly when the same words
      lead from both to acceptance. Write each block in braces, with commas between its states.
    points: 10
    answer: state-partition
    given:
      automaton:
        start: p
        accept: [t, u]
        transitions:
          p: {a: q, b: r}
          q: {a: s, b: t}
          r: {a: s, b: u}
          s: {a: r, b: q}
          t: {a: t, b: p}
          u: {a: u, b: s}

  - id: marking
    prompt: >-
      Fill in the marking table of this DFA. Mark a pair of states with x if some word, possibly the empty one,
      leads from exactly one of them to acceptance, and with - otherwise. You may hand in the list of marked
      pairs instead, each in parentheses.
    points: 10
    answer: marking-table
    given:
      automaton:
        start: A
        accept: [E]
        transitions:
          A: {a: B, b: C}
          B: {a: D, b: A}
          C: {a: B, b: A}
          D: {a: E, b: C}
          E: {a: E, b: E}

  - id: eight-states
    prompt: Give the minimal DFA with the same language as this DFA.
    points: 15
    answer: minimal-dfa
    given:
      automaton:
        start: 1
        accept: [4, 7]
        transitions:
          1: {a: 2, b: 5}
          2: {a: 3, b: 6}
          3: {a: 4, b: 3}
          4: {a: 5, b: 7}
          5: {a: 6, b: 1}
          6: {a: 3, b: 2}
          7: {a: 1, b: 4}
          8: {a: 7, b: 2}

  - id: from-regex
    prompt: >-
      Give the minimal DFA for the language of this regular expression. If it has a dead state, you may draw
      that state or leave it out.
    points: 10
    answer: minimal-dfa
    given: {regex: "(ab|ba)*a"}
    accepts: [a, abbaa]
    rejects: ["", aa, ba]

  - id: third-last
    prompt: >-
      Give the minimal DFA for the words over {a, b} whose third symbol from the end is b. The last symbol is
      the first from the end. Words with fewer than three symbols are rejected.
    points: 15
    answer: minimal-dfa
    reference: {nth_from_end: {n: 3, symbol: b}}
    accepts: [baa, abbab]
    rejects: ["", bb, babb]

  - id: binary-sixes
    prompt: >-
      Give the minimal DFA for the binary numerals whose value is a multiple of 6. The most significant bit
      comes first, leading zeros are allowed, and the empty word counts as 0, so it is accepted.
    points: 15
    alphabet: [0, 1]
    answer: minimal-dfa
    reference: {number: {base: 2, mod: 6, equals: 0}}
    accepts: ["", 110, 01100]
    rejects: [11, 100]

  - id: decimal-sevens
    prompt: >-
      Give the minimal DFA for the decimal numerals whose value is a multiple of 7. The most significant digit
      comes first, leading zeros are allowed, and the empty word counts as 0, so it is accepted.
    points: 20
    alphabet: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
    answer: minimal-dfa
    reference: {number: {base: 10, mod: 7, equals: 0}}
    accepts: ["", 0, 42, 007, 1001]
    rejects: [17, 100]
