title: A world enchantment that resolves replaces the old one
note: The permanent that just entered has been a world for the shortest time (704.5k).
source: CR 704.5k
tags: [state-checks, legends-and-worlds]
cards:
  Age of Dusk: {type: World Enchantment, cost: "{2}{B}"}
  Age of Dawn: {type: World Enchantment, cost: "{2}{W}"}
players:
  - name: Ann
    hand:
      - {id: dusk, card: Age of Dusk}
  - name: Bob
    battlefield:
      - {id: dawn, card: Age of Dawn}
actions:
  - cast: {player: Ann, object: dusk}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {dusk: {zone: battlefield}, dawn: {zone: graveyard}}
  passes: [["704.5k"]]
