title: One umbra saves only its own creature in a sweep
note: "Each destruction is replaced on its own (702.89a), and \"can't be regenerated\" does not stop umbra armor."
source: CR 702.89a
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Otter Umbra:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature
      Umbra armor
  Clean Slate: {type: Sorcery, cost: "{2}{W}{W}", text: Destroy all creatures. They can't be regenerated.}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
      - {id: umbra, card: Otter Umbra, attachedTo: bear}
    hand:
      - {id: wrath, card: Clean Slate}
  - name: Bob
actions:
  - cast: {player: Ann, object: wrath}
  - resolve: top
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
    ox: {zone: graveyard}
    umbra: {zone: graveyard}
