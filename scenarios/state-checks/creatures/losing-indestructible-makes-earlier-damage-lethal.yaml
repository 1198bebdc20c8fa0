title: Losing indestructible makes earlier damage lethal
note: The damage was never removed, so 704.5g applies as soon as 702.12b no longer does.
source: CR 704.5g, 702.12b
tags: [state-checks, creatures]
cards:
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: stone, card: Granite Stoic, damage: 2}
  - name: Bob
actions:
  - effect: {object: stone, text: loses indestructible, until: end-of-turn}
expect:
  status: settled
  objects: {stone: {zone: graveyard}}
  passes: [["704.5g"]]
