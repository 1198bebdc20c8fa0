title: A leaves trigger fires on exile, but not on phasing out
note: Exile is a zone change (603.6c); phasing is not (702.26d).
source: CR 603.6c, 702.26d
tags: [triggers]
cards:
  Doorway Ghost:
    type: Creature — Spirit
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: When this creature leaves the battlefield, you gain 3 life.
players:
  - name: Ann
    battlefield:
      - {id: exiled, card: Doorway Ghost}
      - {id: phased, card: Doorway Ghost}
  - name: Bob
actions:
  - phaseOut: phased
  - move: {object: exiled, to: exile}
expect:
  status: settled
  stack: [exiled]
