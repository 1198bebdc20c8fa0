title: A stolen creature dies without its old controller's anthem
note: The bonus follows control at once (611.3a), and 704.5g puts the creature into its owner's graveyard.
source: CR 611.3a, 704.5g
tags: [layers, control]
cards:
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: anthem, card: Harvest Chorus}
      - {id: bear, card: Bramble Bruin, damage: 2}
  - name: Bob
actions:
  - control: {object: bear, player: Bob}
expect:
  status: settled
  objects: {bear: {zone: graveyard, in: Ann}}
  passes: [["704.5g"]]
