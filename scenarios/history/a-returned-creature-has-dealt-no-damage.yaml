title: A creature that has come back has dealt no damage
note: The Leech that damaged the Elk is gone. The one that returned is a new object, so the Elk's death gains Ann no life.
source: CR 400.7
tags: [history]
cards:
  Sting Leech: {type: Creature — Leech, power: 1, toughness: 1, text: "{1}: This creature deals 1 damage to target creature.\nWhenever a creature dealt damage by this creature this turn dies, you gain 5 life."}
  Quick Blink: {type: Instant, cost: '{W}', text: "Exile target creature you control, then return it to the battlefield under its owner's control."}
  Fell: {type: Instant, cost: '{B}', text: Destroy target creature.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    battlefield: [{id: leech, card: Sting Leech}]
    hand: [{id: blink, card: Quick Blink}, {id: fell, card: Fell}]
  - name: Bob
    battlefield: [{id: elk, card: Dale Elk}]
actions:
  - activate: {player: Ann, object: leech, targets: [elk]}
  - {resolve: all}
  - cast: {player: Ann, object: blink, targets: [leech]}
  - {resolve: all}
  - cast: {player: Ann, object: fell, targets: [elk]}
  - {resolve: all}
expect:
  objects:
    elk: {zone: graveyard}
  players:
    Ann: {life: 20}
  unread: []
  question: null
