title: Odd mana values are chosen
note: Mana values 3 and 1 are odd, and 2 is not.
source: CR 608.2d
tags: [values]
cards:
  Parity Purge: {type: Sorcery, cost: '{1}', text: Choose odd or even. Exile each permanent with mana value of the chosen
      quality.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
  Tin Cup: {type: Artifact, cost: '{2}'}
players:
  - name: Ann
    hand:
      - {id: it, card: Parity Purge}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
      - {id: cup, card: Tin Cup}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: mode, pick: odd}
expect:
  objects:
    elk: {zone: exile}
    newt: {zone: exile}
    cup: {zone: battlefield}
  unread: []
  question: null
