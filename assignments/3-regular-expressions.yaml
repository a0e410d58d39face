title: "Homework 3: Regular expressions"
alphabet: [a, b]
partial_credit: true

problems:
  - id: in-and-out
    prompt: >-
      Give three different words over {a, b} that this regular expression matches, and three that it does
      not. Write them on two lines, one starting with "in:" and one with "out:", with commas between the
      words. The empty word may be used; write it as ε or eps.
    points: 5
    answer: words
    min_words: 3
    given: {regex: "(a|ba)*bb(ab)*"}

  - id: b-to-a
    prompt: Give a regular expression for the words over {a, b} that begin with b and end with a.
    points: 5
    answer: regex
    reference: {intersection: [{starts_with: b}, {ends_with: a}]}
    accepts: [ba, babba]
    rejects: ["", b, aba]

  - id: odd-length
    prompt: Give a regular expression for the words over {a, b} of odd length.
    points: 5
    answer: regex
    reference: {length: {mod: 2, equals: 1}}
    accepts: [a, bab]
    rejects: ["", ab]

  - id: few-as
    prompt: >-
      Give a regular expression for the words over {a, b} with at most two a's and any number of b's.
      The empty word is one of them.
    points: 10
    answer: regex
    reference: {count: {of: a, at_most: 2}}
    accepts: ["", bab, abbab]
    rejects: [aaa, ababa]
    mistakes:
      - language: {count: {of: a, equals: 2}}
        message: This asks for exactly two a's. One or none is fine too.
        points: 4

  - id: lonely-as
    prompt: >-
      Give a regular expression for the words over {a, b} in which no two a's stand next to each other.
      The empty word is one of them.
    points: 10
    answer: regex
    reference: {complement: {contains: aa}}
    accepts: ["", a, abbaba]
    rejects: [aa, baab]
    mistakes:
      - language: {regex: "(b|ab)*"}
        message: Here every a needs a b after it, but a word may also end in a.
        points: 5

  - id: numerals
    prompt: >-
      Give a regular expression for the binary numerals whose value is a multiple of 4. The most significant
      bit comes first. A numeral has at least one bit, and begins with 0 only if it is the single bit 0.
    points: 10
    alphabet: [0, 1]
    answer: regex
    reference: {number: {base: 2, mod: 4, equals: 0, empty_word: false, leading_zeros: false}}
    accepts: [0, 100, 10100]
    rejects: ["", 00, 110, 0100]

  - id: from-dfa
    prompt: Give a regular expression for the language of this DFA.
    points: 15
    answer: regex
    given:
      automaton:
        start: p
        accept: [r]
        transitions:
          p: {a: q, b: p}
          q: {a: r, b: p}
          r: {a: q, b: r}
    accepts: [aa, baab]
    rejects: ["", aaa]

  - id: avoid-aba
    prompt: >-
      Give a regular expression for the words over {a, b} in which aba never occurs as three consecutive
      symbols. The empty word is one of them.
    points: 20
    answer: regex
    reference: {complement: {contains: aba}}
    accepts: ["", baab, abba]
    rejects: [aba, abbabab]

  - id: even-odd
    prompt: >-
      Give a regular expression for the words over {a, b} with an odd number of a's and an even number
      of b's. Zero is even.
    points: 20
    answer: regex
    reference:
      intersection:
        - count: {of: a, mod: 2, equals: 1}
        - count: {of: b, mod: 2, equals: 0}
    accepts: [a, bab, ababa]
    rejects: ["", ab, abba]
