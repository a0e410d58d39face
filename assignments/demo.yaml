title: Homework 1
alphabet: [a, b]
partial_credit: true

problems:
  - id: a-then-b
    prompt: Strings in which no a comes after a b.
    points: 10
    reference: {regex: "a*b*"}
    accepts: ["", aab]
    rejects: [aba]

  - id: even-b
    prompt: Strings with an even number of b's.
    points: 10
    answer: minimal-dfa
    reference: {count: {of: b, mod: 2, equals: 0}}
    accepts: ["", bab]
    rejects: [ab]

  - id: has-aba
    prompt: Strings that contain aba.
    points: 10
    reference: {contains: aba}
    accepts: [babab]
    rejects: [abba]
    mistakes:
      - language: {ends_with: aba}
        message: This accepts the strings that end in aba. Once aba has been seen, nothing can undo that.

  - id: third-last
    prompt: Strings whose third symbol from the end is a.
    points: 10
    answer: nfa
    max_states: 4
    reference: {nth_from_end: {n: 3, symbol: a}}
    accepts: [babb]
    rejects: [ab, abaa]

  - id: no-bb
    prompt: Strings that do not contain bb.
    points: 10
    answer: regex
    reference: {complement: {contains: bb}}
    accepts: [bab]
    rejects: [abba]
