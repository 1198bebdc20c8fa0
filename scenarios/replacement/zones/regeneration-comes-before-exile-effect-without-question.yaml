title: Regeneration comes before an exile effect without a question
note: A regenerated creature never heads for the graveyard (701.19a), so only one effect applies (616.1).
source: CR 701.19a, 616.1
tags: [replacement, zones]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hungry Horizon:
    type: Enchantment
    cost: "{1}{W}"
    text: If a card or token would be put into a graveyard from anywhere, exile it instead.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2, regenerationShields: 1}
  - name: Bob
    battlefield:
      - {id: void, card: Hungry Horizon}
expect:
  status: settled
  objects: {bear: {zone: battlefield, tapped: true}}
  passes: [["704.5g"]]
