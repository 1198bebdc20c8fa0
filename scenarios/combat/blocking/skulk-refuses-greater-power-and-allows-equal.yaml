title: Skulk refuses greater power and allows equal
note: Power 3 cannot block the 2/2, but power 2 can (702.118b).
source: CR 702.118b
tags: [combat, blocking]
cards:
  Gutter Slinker: {type: Creature — Rogue, cost: "{1}{U}", power: 2, toughness: 2, text: Skulk}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: skulk, card: Gutter Slinker}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: bear, card: Bramble Bruin}
actions:
  - attack: {skulk: Bob}
  - block: {ox: skulk}
  - block: {bear: skulk}
expect:
  status: settled
  refused: [2]
  objects: {bear: {blocking: [skulk]}}
