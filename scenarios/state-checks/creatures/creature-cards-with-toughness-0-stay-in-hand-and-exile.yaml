title: Creature cards with toughness 0 stay in hand and exile
note: "A \"creature\" is a permanent (109.2); 704.5f leaves cards elsewhere alone."
source: CR 109.2, 704.5f
tags: [state-checks, creatures, near-miss]
cards:
  Hollow Sprout: {type: Creature — Plant, cost: "{G}", power: 0, toughness: 0}
players:
  - name: Ann
    hand:
      - {id: held, card: Hollow Sprout}
    exile:
      - {id: away, card: Hollow Sprout}
  - name: Bob
expect:
  status: settled
  objects: {held: {zone: hand}, away: {zone: exile}}
  passes: []
