title: Sacrificing ignores indestructible
note: A sacrifice is not destruction (701.21a).
source: CR 701.21a
tags: [host-actions]
cards:
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: stone, card: Granite Stoic, counters: {shield: 1}}
  - name: Bob
actions:
  - sacrifice: stone
expect:
  status: settled
  objects: {stone: {zone: graveyard}}
  passes: []
