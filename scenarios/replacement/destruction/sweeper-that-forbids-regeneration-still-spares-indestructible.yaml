title: A sweeper that forbids regeneration still spares the indestructible
note: Shields are not applied (701.19c), but 702.12b holds.
source: CR 701.19c, 702.12b
tags: [replacement, destruction]
cards:
  Clean Slate: {type: Sorcery, cost: "{2}{W}{W}", text: Destroy all creatures. They can't be regenerated.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    hand:
      - {id: wrath, card: Clean Slate}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin, regenerationShields: 1}
      - {id: stone, card: Granite Stoic}
actions:
  - cast: {player: Ann, object: wrath}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {bear: {zone: graveyard}, stone: {zone: battlefield}}
