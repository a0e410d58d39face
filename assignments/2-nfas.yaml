title: "Homework 2: NFAs"
alphabet: [a, b]
partial_credit: true

problems:
  - id: ends-bab
    prompt: Give an NFA with at most 4 states for the words over {a, b} that end in bab.
    points: 5
    answer: nfa
    max_states: 4
    reference: {ends_with: bab}
    accepts: [bab, ababab]
    rejects: ["", ab, baba]

  - id: either-piece
    prompt: >-
      Give an NFA with at most 5 states for the words over {a, b} that contain aa or bab, or both,
      as consecutive symbols.
    points: 10
    answer: nfa
    max_states: 5
    reference: {contains: [aa, bab]}
    accepts: [baa, abab, aabab]
    rejects: ["", aba, abba]

  - id: fifth-last
    prompt: >-
      Give an NFA with at most 6 states for the words over {a, b} whose fifth symbol from the end is b.
      The last symbol is the first from the end. Words with fewer than five symbols are rejected.
    points: 10
    answer: nfa
    max_states: 6
    reference: {nth_from_end: {n: 5, symbol: b}}
    accepts: [baaaa, aababab]
    rejects: ["", bbbb, babbbb]
    mistakes:
      - language: {nth_from_start: {n: 5, symbol: b}}
        message: This counts from the start of the word. Count from its end.

  - id: three-or-five
    prompt: >-
      Give an NFA with at most 9 states for the words over {a} whose length is a multiple of 3 or a
      multiple of 5. The empty word is one of them.
    points: 10
    alphabet: [a]
    answer: nfa
    max_states: 9
    reference:
      union:
        - length: {mod: 3, equals: 0}
        - length: {mod: 5, equals: 0}
    accepts: ["", aaa, aaaaa]
    rejects: [a, aaaa, aaaaaaaa]
    mistakes:
      - language: {star: {words: [aaa, aaaaa]}}
        message: This lets a run mix rounds of three with rounds of five, so it accepts length 8.

  - id: from-regex
    prompt: Give an NFA for the language of this regular expression. Empty moves are allowed.
    points: 10
    answer: nfa
    given: {regex: "(ab|aab)*b*"}
    accepts: ["", abaab, abbb]
    rejects: [a, bab]

  - id: no-empty-moves
    prompt: Give an NFA without empty moves, and with at most 3 states, that has the same language as this one.
    points: 10
    alphabet: [a, b, c]
    answer: epsilon-free-nfa
    max_states: 3
    given:
      automaton:
        start: p
        accept: [r]
        transitions:
          p: {a: p, ε: q}
          q: {b: q, ε: r}
          r: {c: q}
    accepts: ["", aacb]
    rejects: [ba]

  - id: to-dfa
    prompt: Give a DFA with the same language as this NFA. Use any method and any names for the states.
    points: 10
    given:
      automaton:
        start: p
        accept: [p]
        transitions:
          p: {a: q}
          q: {b: [p, r]}
          r: {a: p}
    accepts: ["", aba, abaab]
    rejects: [a, abb]

  - id: subsets
    prompt: >-
      Apply the subset construction to this NFA. Name each state of the DFA by its subset, as in {p,q}, and
      merge none. You may leave out the subsets that cannot be reached, and the empty one.
    points: 10
    answer: subset-construction
    given:
      automaton:
        start: p
        accept: [r]
        transitions:
          p: {a: [p, q], b: p}
          q: {a: r, b: r}
          r: {}

  - id: closures
    prompt: >-
      Apply the subset construction to this NFA with empty moves. Name each state of the DFA by its whole
      subset, closed under empty moves, as in {1,2}, and merge none. You may leave out the subsets that
      cannot be reached, and the empty one.
    points: 10
    answer: subset-construction
    given:
      automaton:
        start: 1
        accept: [4]
        transitions:
          1: {ε: 2, a: 3}
          2: {b: [2, 4]}
          3: {a: 1, ε: 4}
          4: {b: 3}

  - id: last-is-new
    prompt: >-
      Give an NFA with at most 5 states for the non-empty words over {a, b, c} whose last symbol occurs
      nowhere earlier in the word.
    points: 15
    alphabet: [a, b, c]
    answer: nfa
    max_states: 5
    reference:
      union:
        - concat: [{complement: {contains: a}}, {words: [a]}]
        - concat: [{complement: {contains: b}}, {words: [b]}]
        - concat: [{complement: {contains: c}}, {words: [c]}]
    accepts: [a, bbc, acab]
    rejects: ["", aa, abcb]
