title: A lord's death takes a wounded follower in the next pass
note: The Cub is a 2/2 until the Matriarch has gone, so 704.5g finds it only when the check repeats (704.3).
source: CR 704.5g, 704.3
tags: [state-checks, passes]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch, damage: 2}
      - {id: cub, card: Hedge Cub, damage: 1}
      - {id: bear, card: Bramble Bruin, damage: 1}
  - name: Bob
expect:
  status: settled
  objects:
    lord: {zone: graveyard}
    cub: {zone: graveyard}
    bear: {zone: battlefield, power: 2, toughness: 2}
  passes: [["704.5g"], ["704.5g"]]
