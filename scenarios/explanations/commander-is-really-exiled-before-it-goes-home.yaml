title: A commander is really exiled before it goes home
note: Its owner moves it at the next check (903.9a).
source: CR 903.9a
tags: [explanations]
cards:
  Hound King: {type: Legendary Creature — Dog, cost: "{W}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield: [{card: Hound King, commander: true}]
  - name: Bob
actions:
  - move: {object: hound-king, to: exile}
variants: [commander]
choices: [{ask: commander, pick: command}]
expect:
  status: settled
  objects: {hound-king: {zone: command}}
