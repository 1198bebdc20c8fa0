title: A face-down permanent is a plain 2/2
note: It has no text or color (708.2a), but counters and bonuses apply.
source: CR 708.2a
tags: [layers, faces-and-phasing]
cards:
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Veiled Tusker:
    type: Creature — Beast
    cost: "{4}{G}"
    power: 5
    toughness: 5
    text: |-
      Trample
      Morph {2}{G}
players:
  - name: Ann
    battlefield:
      - {id: anthem, card: Harvest Chorus}
      - {id: morph, card: Veiled Tusker, faceDown: true, counters: {"+1/+1": 1}}
  - name: Bob
expect:
  status: settled
  objects: {morph: {power: 4, toughness: 4, colors: [], keywords: []}}
