title: Starting with you, each player chooses before anything is exiled
note: Ann and then Bob each choose a creature.
source: CR 101.4
tags: [for-each]
cards:
  Common Verdict: {type: Sorcery, cost: '{1}', text: 'Starting with you, each player chooses a creature. Exile those creatures.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Common Verdict}
  - name: Bob
    battlefield:
      - {id: elk1, card: Dale Elk}
      - {id: elk2, card: Dale Elk}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    about: Ann
    pick: [elk1]
  - ask: choose
    about: Bob
    pick: [newt]
expect:
  objects:
    elk1: {zone: exile}
    newt: {zone: exile}
    elk2: {zone: battlefield}
  unread: []
  question: null
