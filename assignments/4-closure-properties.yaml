title: "Homework 4: Closure properties"
alphabet: [a, b]
partial_credit: true

languages:
  even-a: {count: {of: a, mod: 2, equals: 0}}
  has-bb: {contains: bb}
  ends-ab: {ends_with: ab}
  a-then-bs: {regex: "ab*"}

problems:
  - id: complement
    prompt: Give a DFA for the words over {a, b} that this regular expression does not match.
    points: 5
    given: {regex: "ab*"}
    reference: {complement: a-then-bs}
    accepts: ["", b, aba]
    rejects: [a, abb]
    mistakes:
      - language: {words: [""]}
        message: Did you swap the accepting states of a DFA that lacks arrows? Add its dead state first.

  - id: intersection
    prompt: >-
      Over {a, b}, let E be the words with an even number of a's (zero is even), and B the words that contain
      bb as consecutive symbols. Give a DFA for the intersection of E and B.
    points: 10
    reference: {intersection: [even-a, has-bb]}
    accepts: [bb, abba]
    rejects: ["", abb, baab]
    mistakes:
      - language: {union: [even-a, has-bb]}
        message: This is the union. Which pairs of states should accept?
        points: 5

  - id: union
    prompt: >-
      Over {a, b}, let E be the words with an even number of a's (zero is even), and F the words that end
      in ab. Give a DFA for the union of E and F.
    points: 10
    reference: {union: [even-a, ends-ab]}
    accepts: ["", ab, aab]
    rejects: [a, abb]

  - id: difference
    prompt: >-
      Over {a, b}, let F be the words that end in ab, and B the words that contain bb as consecutive symbols.
      Give a DFA for the words that are in F and not in B.
    points: 10
    reference: {difference: [ends-ab, has-bb]}
    accepts: [ab, baab]
    rejects: ["", aba, bbab]

  - id: concatenation
    prompt: >-
      Over {a, b}, let F be the words that end in ab, and E the words with an even number of a's, the empty
      word included. Give an NFA with at most 5 states for FE: a word of F followed by a word of E.
    points: 10
    answer: nfa
    max_states: 5
    reference: {concat: [ends-ab, even-a]}
    accepts: [ab, babaa, abab]
    rejects: ["", aba, baa]

  - id: star
    prompt: >-
      Let L be the language of this DFA. Give an NFA for L*: the words made of zero or more words of L,
      one after another.
    points: 10
    answer: nfa
    given:
      automaton:
        start: p
        accept: [q]
        transitions:
          p: {a: q}
          q: {b: p}
    reference: {star: {regex: "a(ba)*"}}
    accepts: ["", aa, abaa]
    rejects: [b, ab]
    mistakes:
      - language: {regex: "(a|ab)*"}
        message: Did you make the old start state accepting? A run can come back to it in the middle of a word of L.
        points: 5

  - id: reverse
    prompt: >-
      Over {a, b}, let L be the words whose second symbol is a and that end in bb. Give a DFA for the words
      of L written backwards.
    points: 15
    reference: {reverse: {intersection: [{nth_from_start: {n: 2, symbol: a}}, {ends_with: bb}]}}
    accepts: [bbaa, bbbab]
    rejects: ["", bba, aabb]

  - id: image
    prompt: >-
      Let E be the words over {a, b} with an even number of a's, the empty word included. The homomorphism h
      has h(a) = 01 and h(b) = 110. Give a regular expression over {0, 1} for h(E), the words h(w) with w in E.
    points: 15
    alphabet: [0, 1]
    answer: regex
    reference: {image: {of: even-a, alphabet: [a, b], map: {a: 01, b: 110}}}
    accepts: ["", 110, 0111001]
    rejects: [01, 11]

  - id: preimage
    prompt: >-
      Let B be the words over {a, b} that contain bb as consecutive symbols. The homomorphism g has g(0) = ab,
      g(1) = ba and g(2) = ε, the empty word. Give a DFA for the words w over {0, 1, 2} with g(w) in B.
    points: 15
    alphabet: [0, 1, 2]
    reference: {preimage: {of: has-bb, alphabet: [a, b], map: {0: ab, 1: ba, 2: ""}}}
    accepts: [01, 10221]
    rejects: ["", 10, 1220]
