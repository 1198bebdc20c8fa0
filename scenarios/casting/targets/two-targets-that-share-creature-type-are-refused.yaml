title: Two targets that share a creature type are refused
note: Both are Elks.
source: CR 601.2c
tags: [targets]
cards:
  Odd Duel: {type: Sorcery, cost: '{1}', text: Choose two target creatures that share no creature types. Those creatures fight
      each other.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Odd Duel}
  - name: Bob
    battlefield:
      - {id: elk1, card: Dale Elk}
      - {id: elk2, card: Dale Elk}
      - {id: newt, card: Pond Newt}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk1, elk2]
expect:
  refused: [1]
  objects:
    it: {zone: hand}
  unread: []
  question: null
