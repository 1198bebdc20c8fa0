title: An old permanent that has just become a world is the newest world
note: Rule 704.5k measures how long each has had the supertype, not how long it has been on the battlefield.
source: CR 704.5k
tags: [state-checks, legends-and-worlds]
cards:
  Quiet Vigil: {type: Enchantment, cost: "{W}"}
  Age of Dusk: {type: World Enchantment, cost: "{2}{B}"}
players:
  - name: Ann
    battlefield:
      - {id: charm, card: Quiet Vigil}
      - {id: dusk, card: Age of Dusk}
  - name: Bob
actions:
  - effect: {object: charm, text: is a world enchantment in addition to its other types}
expect:
  status: settled
  objects: {charm: {zone: battlefield}, dusk: {zone: graveyard}}
  passes: [["704.5k"]]
