# Check your answers with: nerode check THIS-FILE YOUR-FILES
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
    seal:
      salt: "35c30798a5f96d3692010eba5bad0985"
      sha256: "5eb043db38436cd8a86078544eecc782c5515dd67a79d9a986332d2c235f8443"
      labels: "000000000100000001011000010000000101100111100000010110000100000001011001111000011111111001000000010110011110000001011000010000000101100111100001111111100100000111111111111111100101100001000000010110011110000111111110010000000101100111100000010110000100000"
  - id: least
    prompt: ""
    points: 10
    answer: minimal-dfa
    alphabet: [a, b]
    feedback: hint
    missing_transitions: error
    partial_credit: {max: 0.8}
    seal:
      salt: "64139efb0353624610d28233b2537de2"
      sha256: "9519ae4f21c666bdc724fa022697d0f9e65bc24b0872cd64d5e2d26a6f623048"
      labels: "110100110010110100101100110100110010110011010010110100110010110100101100110100101101001100101100110100110010110100101100110100110010110011010010110100110010110011010011001011010010110011010010110100110010110100101100110100110010110011010010110100110010110"
  - id: nfa
    prompt: ""
    points: 10
    answer: nfa
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    max_states: 4
    seal:
      salt: "9ce58accb4bf1287bfbb4b18c30dd749"
      sha256: "3617dec9eacb20bf27aaf8d790bbdc450ede3bb2a4ce9c4d6afb4f2ab036e91e"
      labels: "000000011110000111100001111000011110000111100001111000011110000111100001111000011110000111100001111000011110000111100001111000011110000111100001111000011110000111100001111000011110000111100001111000011110000111100001111000011110000111100001111000011110000"
  - id: regex
    prompt: ""
    points: 10
    answer: regex
    alphabet: [a, b]
    feedback: solution
    partial_credit: {max: 0.8}
    seal:
      salt: "99f5ec7fa9039f9153c4322e45ed22b2"
      sha256: "a0a5dcef8ad1511fbb48264c12b72055a0f4dc776ed006d27e491cfa3b5ca940"
      labels: "111111011101100111011001110000011101100111000001110110000000000111011001110000011101100000000001110110011100000000000000000000011101100111000001110110000000000111011001110000000000000000000001110110011100000111011000000000000000000000000000000000000000000"
  - id: index
    prompt: ""
    points: 2
    answer: index
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    seal:
      salt: "794aa35ba3baa45dd6b78992649b7345"
  - id: reps
    prompt: ""
    points: 3
    answer: representatives
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    seal:
      salt: "86cb9afde408705f5d5e372a5422b527"
  - id: suffix
    prompt: ""
    points: 2
    answer: suffix
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    pair: [a, b]
    seal:
      salt: "652c41029f01cc76ca96b7ef0aadea8c"
  - id: classes
    prompt: ""
    points: 4
    answer: classes
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    seal:
      salt: "76efb59c8604960b312cdbf750f462ce"
      sha256: "5ff2b5270cd2df1c4b315d09c2757254168f37dcfabfef0bc0a61c7a08b76474"
  - id: words
    prompt: ""
    points: 4
    answer: words
    alphabet: [a, b]
    feedback: hint
    partial_credit: {max: 0.8}
    min_words: 2
    seal:
      salt: "33f336097cf33813292f211844d6e006"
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
    seal:
      salt: "b9d46ca632f50016daef9fa15f83e873"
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
    seal:
      salt: "a74e91b05cb229af4dc6b539f699207f"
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
    seal:
      salt: "4f98070008cf659c406b0e9072fbc48c"
      sha256: "511a39da03c4ed2dfce325acd5a51dd5d66d914736704b15b028c6834d94f25e"
      labels: "010110011010000110100010000000011010001000000010000000000000000110100010000000100000000000000010000000000000000000000000000000011010001000000010000000000000001000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000000"
