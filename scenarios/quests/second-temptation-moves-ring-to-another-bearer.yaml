title: A second temptation moves the Ring to another bearer
note: There is still one emblem.
source: CR 701.54a
tags: [quests]
cards:
  Whispers of Gold: {type: Sorcery, cost: '{1}', text: The Ring tempts you. The Ring tempts you.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Whispers of Gold}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk]
  - ask: choose
    pick: [newt]
expect:
  objects:
    newt: {type: Legendary Creature — Salamander}
    elk: {type: Creature — Elk}
  players:
    Ann: {command: 1}
  unread: []
  question: null
