title: Two targets that share no creature type fight each other
note: The Elk kills the Newt.
source: CR 701.14a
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
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk, newt]
  - {resolve: all}
expect:
  objects:
    elk: {damage: 1}
    newt: {zone: graveyard}
  unread: []
  question: null
