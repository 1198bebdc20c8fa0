title: A card that entered under a departing player's control is exiled
note: No effect gives Bob control of it, so he still controls it and 800.4a exiles it.
source: CR 800.4a
tags: [leaving]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    graveyard:
      - {id: giant, card: Quarry Lout}
  - name: Bob
  - name: Cat
actions:
  - move: {object: giant, to: battlefield, player: Bob}
  - life: {player: Bob, change: -20}
expect:
  status: settled
  objects: {giant: {zone: exile, in: Ann}}
  passes: [["704.5a"]]
