title: An animated artifact takes its size from its mana value
note: It becomes a creature in layer 4 and gets its size in layer 7b (613.6); a token with no cost is a 0/0 (704.5f).
source: CR 613.6, 704.5f
tags: [layers, types-and-colors]
cards:
  Restless Workshop:
    type: Enchantment
    cost: "{3}{U}"
    text: Each noncreature artifact is an artifact creature with power and toughness each equal to its mana value.
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
  Tin Porter: {type: Artifact Creature — Golem, cost: "{2}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: animate, card: Restless Workshop}
      - {id: mirror, card: Second Dawn Glass}
      - {id: treasure, card: Treasure, token: true}
      - {id: golem, card: Tin Porter}
  - name: Bob
expect:
  status: settled
  objects:
    mirror: {power: 5, toughness: 5}
    golem: {power: 2, toughness: 2}
    treasure: {zone: gone}
  passes: [["704.5f"], ["704.5d"]]
