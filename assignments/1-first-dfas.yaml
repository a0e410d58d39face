title: "Homework 1: First DFAs"
alphabet: [a, b]
partial_credit: true

problems:
  - id: starts-ab
    prompt: Give a DFA for the words over {a, b} that begin with ab.
    points: 5
    reference: {starts_with: ab}
    accepts: [ab, abba]
    rejects: ["", a, bab]

  - id: two-bs
    prompt: Give a DFA for the words over {a, b} with exactly two b's and any number of a's.
    points: 5
    reference: {count: {of: b, equals: 2}}
    accepts: [bb, abaab]
    rejects: ["", ab, babb]
    mistakes:
      - language: {count: {of: b, at_least: 2}}
        message: This accepts two or more b's. What should happen at the third?
        points: 2

  - id: ends-ba
    prompt: Give a DFA for the words over {a, b} that end in ba.
    points: 10
    reference: {ends_with: ba}
    accepts: [ba, babba]
    rejects: ["", a, bab]
    mistakes:
      - language: {contains: ba}
        message: This accepts ba anywhere in the word. Only the last two symbols count.

  - id: avoid-aab
    prompt: >-
      Give a DFA for the words over {a, b} in which aab never occurs as three consecutive symbols.
      The empty word is one of them.
    points: 10
    reference: {complement: {contains: aab}}
    accepts: ["", abab, baaa]
    rejects: [aab, baaaba]

  - id: parities
    prompt: >-
      Give a DFA for the words over {a, b} with an even number of a's and an odd number of b's.
      Zero is even.
    points: 10
    reference:
      intersection:
        - count: {of: a, mod: 2, equals: 0}
        - count: {of: b, mod: 2, equals: 1}
    accepts: [b, aba, babab]
    rejects: ["", ab, aabb]

  - id: same-ends
    prompt: >-
      Give a DFA for the non-empty words over {a, b} whose first and last symbols are equal.
      In a word of length 1, the one symbol is both first and last.
    points: 15
    reference:
      union:
        - intersection: [{starts_with: a}, {ends_with: a}]
        - intersection: [{starts_with: b}, {ends_with: b}]
    accepts: [a, bb, abba]
    rejects: ["", ab, bba]
    mistakes:
      - language: {regex: "a(a|b)*a|b(a|b)*b"}
        message: A word of one symbol also begins and ends with the same symbol.
        points: 10

  - id: door
    prompt: >-
      A door starts closed and unlocked, and a log lists what is done to it. The event open is allowed only
      when the door is closed and unlocked, close only when it is open, lock only when it is closed and
      unlocked, and unlock only when it is locked. Give a DFA for the logs in which every event is allowed
      and the door is locked at the end. Each event is one symbol. The empty log is rejected.
    points: 20
    alphabet: [open, close, lock, unlock]
    reference:
      concat:
        - star: {words: [open close, lock unlock]}
        - words: [lock]
    accepts: [lock, open close lock, lock unlock lock]
    rejects: ["", open lock, lock lock, lock unlock]

  - id: binary-threes
    prompt: >-
      Give a DFA for the binary numerals whose value is a multiple of 3. The most significant bit comes first,
      and leading zeros are allowed. The empty word is not a numeral, so it is rejected.
    points: 25
    alphabet: [0, 1]
    reference: {number: {base: 2, mod: 3, equals: 0, empty_word: false}}
    accepts: [0, 11, 0110, 1001]
    rejects: ["", 10, 111]
    mistakes:
      - language: {number: {base: 2, mod: 3, equals: 0}}
        message: The arithmetic is right, but the empty word is not a numeral.
        points: 20
