title: Only its owner can cast a commander, at the usual time
note: Rule 903.8 gives permission to the owner and leaves the timing (117.1a) alone.
source: CR 903.8, 117.1a
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    command:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    command:
      - {id: hero, card: Orrin the Steadfast, commander: true}
actions:
  - cast: {player: Ann, object: hero}
  - pass: Ann
  - cast: {player: Bob, object: hero}
expect:
  status: settled
  refused: [1, 3]
  objects: {hero: {zone: command}}
