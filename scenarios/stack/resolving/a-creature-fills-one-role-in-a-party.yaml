title: A creature fills only one role in a party
note: >-
  The two Cleric Rogues are a Cleric and a Rogue, and the third adds nothing (700.8).
source: CR 700.8
tags: [stack, resolving]
cards:
  Odd Tide: {type: Sorcery, text: "You gain 7 life for each creature in your party."}
  Lay Cutpurse: {type: Creature — Cleric Rogue, power: 1, toughness: 1}
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
    battlefield: [{card: Lay Cutpurse, count: 3}]
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  players: {Ann: {life: 34}}
