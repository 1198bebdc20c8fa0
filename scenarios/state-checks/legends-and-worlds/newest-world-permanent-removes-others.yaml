title: The newest world permanent removes the others
note: The world rule keeps only the latest, whoever controls it and whatever its name (704.5k).
source: CR 704.5k
tags: [state-checks, legends-and-worlds]
cards:
  Age of Dusk: {type: World Enchantment, cost: "{2}{B}"}
  Age of Dawn: {type: World Enchantment, cost: "{2}{W}"}
players:
  - name: Ann
    battlefield:
      - {id: oldest, card: Age of Dusk, timestamp: 1}
      - {id: newest, card: Age of Dusk, timestamp: 9}
  - name: Bob
    battlefield:
      - {id: middle, card: Age of Dawn, timestamp: 5}
expect:
  status: settled
  objects:
    newest: {zone: battlefield}
    oldest: {zone: graveyard}
    middle: {zone: graveyard}
  passes: [["704.5k"]]
