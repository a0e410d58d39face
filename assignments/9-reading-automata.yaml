title: "Homework 9: Reading automata"
alphabet: [a, b]
partial_credit: true

problems:
  - id: run
    prompt: 'Follow the DFA.'
    points: 15
    answer: trace
    given:
      automaton:
        start: p
        accept: [r]
        transitions:
          p: {a: q, b: p}
          q: {a: p, b: r}
          r: {a: r, b: r}
    word: baaab

  - id: sets
    prompt: 'Follow the NFA along all its paths at once.'
    points: 15
    answer: trace
    given:
      automaton:
        start: p
        accept: [r]
        transitions:
          p: {a: [p, q], b: p}
          q: {b: r, ε: r}
          r: {a: r, ε: p}
    word: babb

  - id: closure
    prompt: 'Where do $\varepsilon$-moves lead from $q$?'
    points: 10
    answer: trace
    given:
      automaton:
        start: p
        accept: [r]
        transitions:
          p: {a: [p, q], b: p}
          q: {b: r, ε: r}
          r: {a: r, ε: p}
    word: ""
    from: q

  - id: members
    prompt: 'The language is that of the regex.'
    points: 15
    answer: membership
    given: {regex: "(ab|b)*a?"}
    words: ["", aa, aba, baab, bba, abaa]

  - id: flaw
    prompt: 'This DFA is meant to accept the words that contain $ab$.'
    points: 15
    answer: counterexample
    given:
      automaton:
        start: p
        accept: [r]
        transitions:
          p: {a: q, b: p}
          q: {a: p, b: r}
          r: {a: r, b: r}
    reference: {contains: ab}
    hint: 'What should the DFA remember after $aa$?'

  - id: identity
    prompt: 'Is $(a^* b^*)^*$ the same language as $(a \cup b)^*$?'
    points: 10
    answer: counterexample
    given: {regex: "(a*b*)*"}
    reference: {regex: "(a|b)*"}

  - id: reversal
    prompt: |
      Let $L^R = \{w^R : w \in L\}$, where $L$ is regular.

      (a) Describe an NFA for $L^R$.
      (b) Show that it accepts exactly $L^R$.
    points: 20
    title: Closure under reversal
    answer: manual
    solution: |
      (a) Take a DFA for $L$ and turn every arrow round. Its accepting states become the start states, and $q_0$ alone accepts.
      (b) A path from $q_0$ to $F$ spells $w$ exactly when the turned path from $F$ to $q_0$ spells $w^R$.
