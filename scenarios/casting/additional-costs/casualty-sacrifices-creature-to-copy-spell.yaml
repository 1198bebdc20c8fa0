title: Casualty sacrifices a creature to copy the spell
note: The creature has enough power (702.153a).
source: CR 702.153a
tags: [casting, additional-costs]
cards:
  Grim Toast: {type: Sorcery, cost: "{B}", text: "Casualty 2\nYou gain 2 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: cas, card: Grim Toast}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: cas, with: [casualty]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: graveyard}
  players:
    Ann: {life: 24}
  unread: []
