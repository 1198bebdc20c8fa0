title: An older ordinary enchantment is not a world
note: Rule 704.5k touches only permanents with the supertype.
source: CR 704.5k
tags: [state-checks, legends-and-worlds, near-miss]
cards:
  Quiet Vigil: {type: Enchantment, cost: "{W}"}
  Age of Dusk: {type: World Enchantment, cost: "{2}{B}"}
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
players:
  - name: Ann
    battlefield:
      - {id: charm, card: Quiet Vigil}
      - {id: dusk, card: Age of Dusk}
      - {id: anthem, card: Harvest Chorus}
  - name: Bob
expect:
  status: settled
  objects:
    charm: {zone: battlefield}
    dusk: {zone: battlefield}
    anthem: {zone: battlefield}
  passes: []
