title: Stored with 1.0
alphabet: [a, b]
partial_credit: true
late_penalty: 0.1
problems:
  - {id: dfa, points: 10, reference: {contains: aba}, mistakes: [{language: {ends_with: aba}, message: Too eager., points: 3}]}
  - {id: least, points: 10, answer: minimal-dfa, missing_transitions: error, reference: {count: {of: b, mod: 2, equals: 0}}}
  - {id: nfa, points: 10, answer: nfa, max_states: 4, reference: {nth_from_end: {n: 3, symbol: a}}}
  - {id: regex, points: 10, answer: regex, feedback: solution, reference: {complement: {contains: bb}}}
  - {id: index, points: 2, answer: index, reference: {ends_with: ab}}
  - {id: reps, points: 3, answer: representatives, reference: {ends_with: ab}}
  - {id: suffix, points: 2, answer: suffix, pair: [a, b], reference: {ends_with: ab}}
  - {id: classes, points: 4, answer: classes, reference: {ends_with: a}}
  - {id: words, points: 4, answer: words, min_words: 2, reference: {regex: "a*b*"}}
  - id: blocks
    points: 4
    answer: state-partition
    given: &three {automaton: {start: p, accept: [r], transitions: {p: {a: q, b: r}, q: {a: p, b: r}, r: {a: r, b: r}}}}
  - {id: table, points: 4, answer: marking-table, given: *three}
  - {id: subsets, points: 6, answer: subset-construction, given: {automaton: {start: p, accept: [q], transitions: {p: {a: [p, q]}, q: {b: q}}}}}
