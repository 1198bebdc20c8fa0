title: The Ring makes its bearer legendary
note: Ann chooses the Elk.
source: CR 701.54c
tags: [quests]
cards:
  Whisper of Gold: {type: Sorcery, cost: '{1}', text: The Ring tempts you.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Whisper of Gold}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk]
expect:
  objects:
    elk: {type: Legendary Creature — Elk}
    newt: {type: Creature — Salamander}
  players:
    Ann: {command: 1}
  unread: []
  question: null
