title: Protection and redirection are ordered by the player
note: Protection is a prevention effect like any other (702.16e, 616.1), so Ann may let the guard take the damage.
source: CR 702.16e, 616.1
tags: [replacement, amounts]
cards:
  Lantern of Noon: {type: Artifact, cost: "{3}", text: You have protection from black.}
  Loyal Taster:
    type: Creature — Human
    cost: "{2}{W}"
    power: 2
    toughness: 3
    text: All damage that would be dealt to you is dealt to this creature instead.
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
players:
  - name: Ann
    battlefield:
      - {id: ward, card: Lantern of Noon}
      - {id: guard, card: Loyal Taster}
  - name: Bob
    battlefield:
      - {id: leech, card: Abbey Leech}
actions:
  - damage: {source: leech, to: Ann, amount: 2}
choices:
  - {ask: replacement, about: Ann, pick: guard}
expect:
  status: settled
  players: {Bob: {life: 22}}
  objects: {guard: {damage: 2}}
