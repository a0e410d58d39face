title: "Homework 7: Languages that are not regular"
alphabet: [a, b]
partial_credit: true

problems:
  - id: equal
    prompt: 'Show that $\{a^n b^n : n \geq 0\}$ is not regular.'
    points: 5
    answer: fooling-set
    reference: {set: "a^n b^n"}
    solution: |
      family: a^i
      suffix: b^i

  - id: more-a
    prompt: 'Show that $\{a^n b^m : n > m\}$ is not regular.'
    points: 10
    answer: pumping
    reference: {set: "a^n b^m : n > m"}

  - id: not-double
    prompt: 'Show that $\{a^m b^n : m \neq 2n\}$ is not regular.'
    points: 10
    answer: non-regular
    reference: {set: "a^m b^n : m != 2n"}

  - id: copies
    prompt: 'Show that $\{ww : w \in \{a, b\}^*\}$ is not regular.'
    points: 10
    answer: non-regular
    reference: {set: "w w"}

  - id: brackets
    prompt: 'Show that the balanced strings of brackets are not a regular language.'
    points: 10
    alphabet: ["[", "]"]
    answer: fooling-set
    reference: {grammar: "S -> [S]S | ε"}

  - id: powers
    prompt: 'Show that $\{a^{2^n} : n \geq 0\}$ is not regular.'
    points: 10
    alphabet: [a]
    answer: non-regular
    reference: {set: "a^(2^n)"}

  - id: primes
    prompt: 'Show that $\{a^n : n \text{ is prime}\}$ is not regular.'
    points: 15
    alphabet: [a]
    answer: pumping
    reference: {set: "a^n : prime(n)"}

  - id: no-pumping
    prompt: 'The language $\{a^l b^m c^n : l \neq 1 \text{ or } m = n\}$ can be pumped. Show that it is not regular all the same.'
    points: 10
    alphabet: [a, b, c]
    answer: fooling-set
    reference: {set: "a^l b^m c^n : l != 1 or m = n"}

  - id: even-sum
    prompt: 'Is $\{a^n b^m : n + m \text{ is even}\}$ regular?'
    points: 10
    answer: regular-or-not
    reference: {set: "a^n b^m : (n + m) mod 2 = 0"}

  - id: balance
    prompt: 'Are the words with as many $a$ as $b$ a regular language?'
    points: 10
    answer: regular-or-not
    reference: {set: "w : #a(w) = #b(w)"}
