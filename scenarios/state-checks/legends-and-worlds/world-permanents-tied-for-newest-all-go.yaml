title: World permanents tied for newest all go
note: With a tie for the shortest time, 704.5k removes every world permanent, the older one too.
source: CR 704.5k
tags: [state-checks, legends-and-worlds]
cards:
  Age of Dusk: {type: World Enchantment, cost: "{2}{B}"}
  Age of Dawn: {type: World Enchantment, cost: "{2}{W}"}
players:
  - name: Ann
    battlefield:
      - {id: dusk, card: Age of Dusk, timestamp: 5}
      - {id: oldest, card: Age of Dusk, timestamp: 1}
  - name: Bob
    battlefield:
      - {id: dawn, card: Age of Dawn, timestamp: 5}
expect:
  status: settled
  objects:
    dusk: {zone: graveyard}
    dawn: {zone: graveyard}
    oldest: {zone: graveyard}
  passes: [["704.5k"]]
