title: '"That card" skips over the source that was sacrificed to pay'
note: >-
  The sentence is about the creature that died, which the trigger finds in the graveyard (400.7e). The Urn is only the
  payment (608.2c).
source: CR 608.2c, 400.7e
tags: [references]
cards:
  Sealing Urn:
    type: Artifact
    cost: '{1}'
    text: Whenever a creature an opponent controls dies, you may sacrifice this artifact. If you do, exile that card.
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - {id: urn, card: Sealing Urn}
  - name: Bob
    battlefield:
      - {id: bear, card: Crag Bear}
actions:
  - sacrifice: bear
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  objects: {bear: {zone: exile}, urn: {zone: graveyard}}
