title: Toughness 0 is not destruction
note: Rule 704.5f ignores indestructible (702.12b), regeneration and umbra armor (702.89a).
source: CR 704.5f, 702.12b, 702.89a
tags: [shortcut]
cards:
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Otter Umbra:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature
      Umbra armor
players:
  - name: Ann
    battlefield:
      - {id: stone, card: Granite Stoic, counters: {"-1/-1": 2}}
      - {id: bear, card: Bramble Bruin, counters: {"-1/-1": 2}, regenerationShields: 1}
      - {id: umbra, card: Otter Umbra, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects:
    stone: {zone: graveyard}
    bear: {zone: graveyard}
    umbra: {zone: graveyard}
  passes: [["704.5f"], ["704.5m"]]
