title: An exile effect applies to its own destruction
note: It exists just before the event (614.4), so it exiles itself and the creature destroyed with it.
source: CR 614.4
tags: [replacement, zones]
cards:
  Hungry Horizon:
    type: Enchantment
    cost: "{1}{W}"
    text: If a card or token would be put into a graveyard from anywhere, exile it instead.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: void, card: Hungry Horizon}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - destroy: [void, bear]
expect:
  status: settled
  objects: {void: {zone: exile}, bear: {zone: exile}}
