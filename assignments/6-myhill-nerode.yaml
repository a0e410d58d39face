title: "Homework 6: Myhill-Nerode"
alphabet: [a, b]
partial_credit: true

problems:
  - id: first-pair
    prompt: >-
      Let L be the words over {a, b} that contain abb as consecutive symbols. Give a word z such that exactly
      one of ba·z and bab·z is in L, or write none if there is no such word.
      Write the empty word as ε or eps.
    points: 5
    answer: suffix
    reference: {contains: abb}
    pair: [ba, bab]
    accepts: [babba]
    rejects: ["", abab]

  - id: second-pair
    prompt: >-
      Let L be the words over {a, b} in which ab occurs, as consecutive symbols, an even number of times.
      Zero is even. Give a word z such that exactly one of b·z and abab·z is in L, or write none if there is
      no such word. Write the empty word as ε or eps.
    points: 10
    answer: suffix
    reference: {count: {of: ab, mod: 2, equals: 0}}
    pair: [b, abab]
    accepts: ["", abbab]
    rejects: [aab]

  - id: finite
    prompt: >-
      Let L = {ab, ba}, over {a, b}. How many Myhill-Nerode classes does L have? Count every class of words
      over {a, b}, whether or not its words are in L. Write one number.
    points: 10
    answer: index
    reference: {words: [ab, ba]}

  - id: one-of-each
    prompt: >-
      Let L be the words over {a, b} that end in aba. Give exactly one word from each Myhill-Nerode class
      of L, with commas between them. Write the empty word as ε or eps.
    points: 10
    answer: representatives
    reference: {ends_with: aba}
    accepts: [aba, bababa]
    rejects: ["", abab]

  - id: as-then-bs
    prompt: >-
      Let L be the language of a*b*, over {a, b}. Describe each Myhill-Nerode class of L by a regular
      expression, one on each line. Every word over {a, b}, the empty word too, must match exactly one line.
    points: 15
    answer: classes
    reference: {regex: "a*b*"}
    accepts: ["", aab]
    rejects: [aba]

  - id: second-last
    prompt: >-
      Let L be the words over {a, b} with at least two symbols whose last symbol but one is a. Describe each
      Myhill-Nerode class of L by a regular expression, one on each line. Every word over {a, b}, the empty
      word too, must match exactly one line.
    points: 15
    answer: classes
    reference: {nth_from_end: {n: 2, symbol: a}}
    accepts: [ab, bbaa]
    rejects: ["", a, aba]

  - id: nth-last
    prompt: >-
      For n ≥ 1, let L(n) be the words over {a, b} with at least n symbols whose n-th symbol from the end
      is a. The last symbol is the first from the end. How many Myhill-Nerode classes does L(6) have?
      Write one number, in digits.
    points: 15
    answer: index
    reference: {nth_from_end: {n: 6, symbol: a}}
    accepts: [abbbbb, bbababab]
    rejects: ["", aaaaa, abaaaaa]

  - id: binary-twelves
    prompt: >-
      Let L be the binary numerals whose value is a multiple of 12. The most significant bit comes first,
      leading zeros are allowed, and the empty word counts as 0, so it is in L. Give exactly one word from each
      Myhill-Nerode class of L, with commas between them. Write the empty word as ε or eps.
    points: 20
    alphabet: [0, 1]
    answer: representatives
    reference: {number: {base: 2, mod: 12, equals: 0}}
    accepts: ["", 1100, 011000]
    rejects: [110, 1000]
