title: Permanents go to their owner's graveyard
note: Bob controls all three, but 704.5f, 704.5g and 704.5i use Ann's graveyard (400.3).
source: CR 704.5f, 704.5g, 704.5i, 400.3
tags: [shortcut]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin, owner: Ann, damage: 2}
      - {id: cub, card: Hedge Cub, owner: Ann, counters: {"-1/-1": 1}}
      - {id: walker, card: "Ysolde, Tide Reader", owner: Ann, counters: {loyalty: 0}}
expect:
  status: settled
  players: {Bob: {graveyard: 0}}
  objects:
    bear: {zone: graveyard, in: Ann}
    cub: {zone: graveyard, in: Ann}
    walker: {zone: graveyard, in: Ann}
  passes: [["704.5f", "704.5g", "704.5i"]]
