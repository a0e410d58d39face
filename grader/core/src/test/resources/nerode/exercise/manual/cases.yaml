- answer: manual
  keys: "hint: Turn the arrows round., solution: The turned paths spell the mirror images."
  right: []
  blind: [It is obvious.]
  secrets: {hint: Turn the arrows round, solution: spell the mirror images}
