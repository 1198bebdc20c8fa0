title: Two lifelinkers are two gains of life
note: Each source causes its own life gain event (702.15e).
source: CR 702.15e
tags: [combat, damage]
cards:
  Proud Acolyte:
    type: Creature — Cleric
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: Whenever you gain life, put a +1/+1 counter on this creature.
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
players:
  - name: Ann
    battlefield:
      - {id: pride, card: Proud Acolyte}
      - {id: first, card: Abbey Leech}
      - {id: second, card: Abbey Leech}
  - name: Bob
actions:
  - attack: {first: Bob, second: Bob}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  players: {Ann: {life: 26}}
  stack: [pride, pride]
