title: Three hundred deaths are one pass
note: All that apply are performed together (704.3, 704.5f), not in batches.
source: CR 704.3, 704.5f
tags: [shortcut]
cards:
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Creeping Damp: {type: Enchantment, cost: "{1}{B}{B}", text: All creatures get -1/-1.}
players:
  - name: Ann
    battlefield:
      - {id: cub, card: Hedge Cub, count: 300}
    hand:
      - {id: gloom, card: Creeping Damp}
  - name: Bob
actions:
  - move: {object: gloom, to: battlefield}
expect:
  status: settled
  players: {Ann: {graveyard: 300, battlefield: 1}}
  passes: [["704.5f"]]
