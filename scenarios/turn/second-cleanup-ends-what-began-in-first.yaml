title: A second cleanup ends what began in the first
note: After the round of priority comes another cleanup step (514.3a), which ends the new bonus (514.2).
source: CR 514.3a, 514.2
tags: [turn]
cards:
  Hollow Sprout: {type: Creature — Plant, cost: "{G}", power: 0, toughness: 0}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Sap Surge: {type: Instant, cost: "{G}", text: Target creature gets +3/+3 until end of turn.}
players:
  - name: Ann
    battlefield:
      - {id: husk, card: Hollow Sprout}
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: grow, card: Sap Surge}
  - name: Bob
turn: {step: end}
effects:
  - {object: husk, text: gets +1/+1, until: end-of-turn}
actions:
  - pass: Ann
  - pass: Bob
  - cast: {player: Ann, object: grow, targets: [bear]}
  - resolve: top
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: upkeep
  active: Bob
  objects: {husk: {zone: graveyard}, bear: {power: 2, toughness: 2}}
