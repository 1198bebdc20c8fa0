title: A tie among older worlds does not harm the newest
note: Only a tie for the shortest time matters to 704.5k.
source: CR 704.5k
tags: [state-checks, legends-and-worlds]
cards:
  Age of Dusk: {type: World Enchantment, cost: "{2}{B}"}
  Age of Dawn: {type: World Enchantment, cost: "{2}{W}"}
players:
  - name: Ann
    battlefield:
      - {id: dusk, card: Age of Dusk, timestamp: 2}
      - {id: newest, card: Age of Dusk, timestamp: 7}
  - name: Bob
    battlefield:
      - {id: dawn, card: Age of Dawn, timestamp: 2}
expect:
  status: settled
  objects:
    newest: {zone: battlefield}
    dusk: {zone: graveyard}
    dawn: {zone: graveyard}
  passes: [["704.5k"]]
