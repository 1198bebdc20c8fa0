title: Cascade does not cast a face that costs too much
note: The spell must have the lesser mana value too (702.85a), so only the creature can be cast.
source: CR 702.85a
tags: [casting, permissions, near-miss]
cards:
  Tumbling Elk: {type: Creature — Elk, cost: "{2}{G}", power: 3, toughness: 2, text: Cascade}
  Tall Tale: {type: Creature — Human, cost: "{R}", power: 1, toughness: 1, back: {name: Grand Tale, type: Sorcery — Adventure, cost: "{5}{R}", text: You gain 9 life.}}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: casc, card: Tumbling Elk}
    library:
      - {id: big, card: Tall Tale}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: casc}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    big: {zone: battlefield}
  players:
    Ann: {life: 20}
  unread: []
