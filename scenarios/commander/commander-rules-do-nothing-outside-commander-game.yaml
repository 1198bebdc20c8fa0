title: Commander rules do nothing outside a Commander game
note: Rules 704.6c, 704.6d, 903.8 and 903.9b belong to the variant, whatever the cards are marked as.
source: CR 704.6c, 704.6d, 903.8, 903.9b
tags: [commander, near-miss]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  "Sefa, Last to Leave":
    type: Legendary Creature — Human Cleric
    cost: "{1}{W}"
    power: 2
    toughness: 2
    text: When Sefa dies, you gain 3 life.
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, damage: 5}
      - {id: hero, card: Orrin the Steadfast, commander: true}
    command:
      - {id: gen2, card: "Sefa, Last to Leave", commander: true}
  - {name: Bob, commanderDamage: {gen: 21}}
actions:
  - move: {object: hero, to: hand}
  - cast: {player: Ann, object: gen2}
expect:
  status: settled
  result: ongoing
  refused: [2]
  objects: {gen: {zone: graveyard}, hero: {zone: hand}}
  passes: [["704.5g"]]
