title: An Aura can enchant a card in a graveyard
note: Its enchant ability allows that (702.5a), so 704.5m does not apply until the card leaves.
source: CR 702.5a, 704.5m
tags: [state-checks, attachments]
cards:
  Grave Marker: {type: Enchantment — Aura, cost: "{B}", text: Enchant creature card in a graveyard}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: kept, card: Grave Marker, attachedTo: bear}
      - {id: lost, card: Grave Marker, attachedTo: ox}
    graveyard:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - move: {object: ox, to: exile}
expect:
  status: settled
  objects: {kept: {zone: battlefield, attachedTo: bear}, lost: {zone: graveyard}}
  passes: [["704.5m"]]
