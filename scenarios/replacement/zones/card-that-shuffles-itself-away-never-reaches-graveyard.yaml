title: A card that shuffles itself away never reaches the graveyard
note: Its ability works from every zone (113.6), so a discard is replaced too (614.1a).
source: CR 113.6, 614.1a
tags: [replacement, zones]
cards:
  Returning Monolith:
    type: Artifact Creature — Golem
    cost: "{9}"
    power: 7
    toughness: 7
    text: If this card would be put into a graveyard from anywhere, shuffle it into its owner's library instead.
players:
  - name: Ann
    hand:
      - {id: colossus, card: Returning Monolith}
  - name: Bob
actions:
  - move: {object: colossus, to: graveyard}
expect:
  status: settled
  players: {Ann: {library: 41, graveyard: 0}}
  objects: {colossus: {zone: library}}
