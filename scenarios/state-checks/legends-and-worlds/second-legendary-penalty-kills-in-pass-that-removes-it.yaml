title: A second legendary penalty kills in the pass that removes it
note: Both apply when 704.5f is checked, together with 704.5j (704.3).
source: CR 704.5f, 704.5j, 704.3
tags: [state-checks, legends-and-worlds]
cards:
  Night of Long Frost: {type: Legendary Enchantment, cost: "{2}{B}{B}", text: All creatures get -1/-1.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: older, card: Night of Long Frost}
    hand:
      - {id: newer, card: Night of Long Frost}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
actions:
  - cast: {player: Ann, object: newer}
  - resolve: top
choices:
  - {ask: legend, about: Night of Long Frost, pick: older}
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: graveyard}
    newer: {zone: graveyard}
    ox: {zone: battlefield, power: 2, toughness: 2}
  passes: [["704.5f", "704.5j"]]
