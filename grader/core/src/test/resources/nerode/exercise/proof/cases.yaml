- answer: fooling-set
  keys: "reference: {set: 'a^n b^n'}"
  right: ["family: a^i\nsuffix: b^i"]
  wrong: ["family: a^i\nsuffix: b^(2i+j)"]
  blind: ["family: a\nsuffix: b", "family: b^i\nsuffix: a"]
  secrets: {counterexample: "For i = 1 and j = 2", hint: would do with another suffix}
- answer: pumping
  keys: "reference: {set: 'a^n b^m : n > m'}"
  right: ["word: a^(p+1) b^p\npump: 0"]
  wrong: ["word: a^(p+1) b^p\npump: 2"]
  blind: ["word: aab\npump: 0", "word: a^p\npump: 2"]
  secrets: {counterexample: may be split as, hint: pump the wrong way}
- answer: non-regular
  keys: "reference: {set: w w}"
  right: ["family: a^i b\nsuffix: a^i b", "word: a^p b a^p b\npump: 2"]
  wrong: ["family: a^i\nsuffix: a^i"]
  blind: ["family: a\nsuffix: b"]
- answer: regular-or-not
  keys: "reference: {set: 'a^n b^n'}"
  right: ["family: a^i\nsuffix: b^i"]
  blind: ["a*b*", "(a|b)*"]
- answer: regular-or-not
  keys: "reference: {set: 'a^n b^m : n >= 1'}"
  right: ["aa*b*"]
  blind: ["family: a^i\nsuffix: b^i", "word: a^p b^p\npump: 0"]
