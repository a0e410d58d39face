# For practice: this file holds the solutions.
pack: 1
title: "Stored with 1.0"
problems:
  - id: dfa
    prompt: ""
    points: 10
    answer: dfa
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q3]
        transitions:
          q0: {a: q1, b: q0}
          q1: {a: q1, b: q2}
          q2: {a: q3, b: q0}
          q3: {a: q3, b: q3}
    mistakes:
      - message: "Too eager."
        points: 3
        language:
          automaton:
            alphabet: [a, b]
            start: q0
            accept: [q3]
            transitions:
              q0: {a: q1, b: q0}
              q1: {a: q1, b: q2}
              q2: {a: q3, b: q0}
              q3: {a: q1, b: q2}
  - id: least
    prompt: ""
    points: 10
    answer: minimal-dfa
    alphabet: [a, b]
    feedback: hint
    missing_transitions: error
    partial_credit: {max: 0.8}
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q0]
        transitions:
          q0: {a: q0, b: q1}
          q1: {a: q1, b: q0}
  - id: nfa
    prompt: ""
    points: 10
    answer: nfa
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    max_states: 4
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q4, q5, q6, q7]
        transitions:
          q0: {a: q1, b: q0}
          q1: {a: q2, b: q3}
          q2: {a: q4, b: q5}
          q3: {a: q6, b: q7}
          q4: {a: q4, b: q5}
          q5: {a: q6, b: q7}
          q6: {a: q2, b: q3}
          q7: {a: q1, b: q0}
  - id: regex
    prompt: ""
    points: 10
    answer: regex
    alphabet: [a, b]
    feedback: solution
    partial_credit: {max: 0.8}
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q0, q1]
        transitions:
          q0: {a: q0, b: q1}
          q1: {a: q0, b: q2}
          q2: {a: q2, b: q2}
  - id: index
    prompt: ""
    points: 2
    answer: index
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q2]
        transitions:
          q0: {a: q1, b: q0}
          q1: {a: q1, b: q2}
          q2: {a: q1, b: q0}
  - id: reps
    prompt: ""
    points: 3
    answer: representatives
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q2]
        transitions:
          q0: {a: q1, b: q0}
          q1: {a: q1, b: q2}
          q2: {a: q1, b: q0}
  - id: suffix
    prompt: ""
    points: 2
    answer: suffix
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    pair: [a, b]
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q2]
        transitions:
          q0: {a: q1, b: q0}
          q1: {a: q1, b: q2}
          q2: {a: q1, b: q0}
  - id: classes
    prompt: ""
    points: 4
    answer: classes
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q1]
        transitions:
          q0: {a: q1, b: q0}
          q1: {a: q1, b: q0}
  - id: words
    prompt: ""
    points: 4
    answer: words
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    min_words: 2
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q0, q1]
        transitions:
          q0: {a: q0, b: q1}
          q1: {a: q2, b: q1}
          q2: {a: q2, b: q2}
  - id: blocks
    prompt: ""
    points: 4
    answer: state-partition
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    given:
      automaton:
        alphabet: [a, b]
        start: p
        accept: [r]
        transitions:
          p: {a: q, b: r}
          q: {a: p, b: r}
          r: {a: r, b: r}
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q1]
        transitions:
          q0: {a: q0, b: q1}
          q1: {a: q1, b: q1}
  - id: table
    prompt: ""
    points: 4
    answer: marking-table
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    given:
      automaton:
        alphabet: [a, b]
        start: p
        accept: [r]
        transitions:
          p: {a: q, b: r}
          q: {a: p, b: r}
          r: {a: r, b: r}
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q1]
        transitions:
          q0: {a: q0, b: q1}
          q1: {a: q1, b: q1}
  - id: subsets
    prompt: ""
    points: 6
    answer: subset-construction
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    given:
      automaton:
        alphabet: [a, b]
        start: p
        accept: [q]
        transitions:
          p: {a: [p, q]}
          q: {b: q}
    reference:
      automaton:
        alphabet: [a, b]
        start: q0
        accept: [q1, q3]
        transitions:
          q0: {a: q1, b: q2}
          q1: {a: q1, b: q3}
          q2: {a: q2, b: q2}
          q3: {a: q2, b: q3}
