title: "Homework 8: Runs, places and sums"
alphabet: [0, 1]
partial_credit: true

problems:
  - id: odd-runs
    prompt: 'Every maximal run of $0$s has odd length.'
    points: 6
    title: Runs
    hint: 'A run ends at a $1$, and also at the end of the word.'
    reference: {every_run: {of: 0, length: {mod: 2, equals: 1}}}

  - id: long-run
    prompt: 'Some maximal run of $1$s has more than two symbols.'
    points: 6
    answer: [dfa, nfa, regex]
    reference: {some_run: {of: 1, length: {more_than: 2}}}

  - id: odd-places
    prompt: '$\{w_1 \dots w_n : w_i = 1 \text{ for all odd } i\}$'
    points: 6
    answer: regex
    reference: {every_position: {mod: 2, equals: 1, symbol: 1}}

  - id: windows
    prompt: 'Any three symbols in a row hold at least two $0$s.'
    points: 6
    answer: regex
    reference: {every_window: {length: 3, in: {count: {of: 0, at_least: 2}}}}

  - id: gaps
    prompt: 'The words that do not have $010$ as a subsequence.'
    points: 6
    answer: regex
    reference: {complement: {subsequence: "010"}}

  - id: weights
    prompt: '$\#_0(w) + 2 \cdot \#_1(w) \not\equiv 0 \pmod{3}$'
    points: 6
    reference: {sum: {weights: {0: 1, 1: 2}, mod: 3, not_equals: 0}}

  - id: leash
    prompt: 'In every prefix $x$, $\lvert \#_0(x) - \#_1(x) \rvert \leq 1$.'
    points: 6
    reference: {sum: {weights: {0: 1, 1: -1}, always: {at_least: -1, at_most: 1}}}

  - id: fours
    prompt: 'The binary numerals of $4^k$ for $k \geq 0$, with leading zeros allowed.'
    points: 6
    answer: regex
    reference: {number: {base: 2, power_of: 4}}

  - id: heads
    prompt: 'The prefixes of the words of `(011)*`.'
    points: 5
    answer: regex
    reference: {prefixes: {regex: "(011)*"}}

  - id: tails
    prompt: 'The suffixes of the words of `(011)*`.'
    points: 5
    answer: regex
    reference: {suffixes: {regex: "(011)*"}}

  - id: pieces
    prompt: 'The substrings of the words of `0*10*`.'
    points: 5
    answer: regex
    reference: {substrings: {regex: "0*10*"}}

  - id: cut
    prompt: 'With the regexes below, $A / B = \{x : xy \in A \text{ for some } y \in B\}$.'
    points: 6
    answer: regex
    given:
      A: {regex: "(01)*"}
      B: {regex: "1(01)*"}
    reference: {quotient: {of: A, by: B}}

  - id: riffle
    prompt: 'All ways to interleave $00$ with a word of `1*`.'
    points: 6
    answer: regex
    reference: {shuffle: [{words: ["00"]}, {regex: "1*"}]}

  - id: again
    prompt: 'The last digit has occurred earlier.'
    points: 8
    alphabet: [{from: 1, to: 3}]
    answer: nfa
    reference: {for_some: {symbol: x, language: {regex: "Σ* x Σ* x"}}}

  - id: rare
    prompt: 'Each symbol occurs less than twice.'
    points: 7
    answer: regex
    reference: {for_each: {symbol: x, language: {count: {of: x, less_than: 2}}}}

  - id: double
    prompt: |
      A symbol is a column of two bits, so that `01` stands for $\binom{0}{1}$.
      Read each row as a binary numeral, highest bit first.

      The lower row is twice the upper.
    points: 10
    alphabet: ["00", "01", "10", "11"]
    reference: {columns: {equation: "2x = y"}}
