title: A pair's bonus ends when one of the two leaves
note: The survivor becomes unpaired (702.95e), and its damage is then lethal (704.5g).
source: CR 702.95e, 704.5g
tags: [layers, abilities]
cards:
  Yoked Guide:
    type: Creature — Human
    cost: "{2}{G}"
    power: 2
    toughness: 2
    text: |-
      Soulbond
      As long as this creature is paired with another creature, each of those creatures gets +2/+2.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: pair, card: Yoked Guide, pairedWith: ox, damage: 2}
      - {id: ox, card: Furrow Ox, pairedWith: pair}
  - name: Bob
actions:
  - sacrifice: ox
expect:
  status: settled
  objects: {pair: {zone: graveyard}}
  passes: [["704.5g"]]
