title: A changeling keeps its types after losing its abilities
note: Changeling applies in layer 4 (702.73a), before layer 6 removes it (613.1f).
source: CR 702.73a, 613.1f
tags: [layers, types-and-colors]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Hedge Mimic: {type: Creature — Shapeshifter, cost: "{1}{U}", power: 1, toughness: 1, text: Changeling}
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch}
      - {id: shifter, card: Hedge Mimic}
  - name: Bob
effects:
  - {object: shifter, text: loses all abilities}
expect:
  status: settled
  objects: {shifter: {power: 2, toughness: 2}}
