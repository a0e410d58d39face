# A state is the last three symbols, padded on the left with a's.
start: aaa
accept: [baa, bab, bba, bbb]
transitions:
  aaa: {a: aaa, b: aab}
  aab: {a: aba, b: abb}
  aba: {a: baa, b: bab}
  abb: {a: bba, b: bbb}
  baa: {a: aaa, b: aab}
  bab: {a: aba, b: abb}
  bba: {a: baa, b: bab}
  bbb: {a: bba, b: bbb}
