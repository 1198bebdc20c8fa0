title: A replaced loss fails when life cannot be gained
note: Setting the total is a gain (119.5), which is forbidden (119.7), so 704.5a applies again.
source: CR 119.5, 119.7, 704.5a
tags: [replacement, losing]
cards:
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
  Bitter Wells: {type: Enchantment, cost: "{2}{B}", text: Players can't gain life.}
players:
  - name: Ann
    life: 0
    battlefield:
      - {id: mirror, card: Second Dawn Glass}
  - name: Bob
    battlefield:
      - {id: drought, card: Bitter Wells}
expect:
  result: win
  winners: [Bob]
  passes: [["704.5a"], ["704.5a"]]
