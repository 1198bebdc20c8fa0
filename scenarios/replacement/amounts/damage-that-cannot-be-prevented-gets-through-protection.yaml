title: Damage that cannot be prevented gets through protection
note: Protection's prevention (702.16e) does nothing (615.12), and 704.5g applies.
source: CR 702.16e, 615.12, 704.5g
tags: [replacement, amounts]
cards:
  Raw Nerve: {type: Enchantment, cost: "{1}{R}", text: Damage can't be prevented.}
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
  Pale Outrider: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: Protection from black}
players:
  - name: Ann
    battlefield:
      - {id: spite, card: Raw Nerve}
      - {id: leech, card: Abbey Leech}
  - name: Bob
    battlefield:
      - {id: knight, card: Pale Outrider}
actions:
  - damage: {source: leech, to: knight, amount: 2}
expect:
  status: settled
  players: {Ann: {life: 22}}
  objects: {knight: {zone: graveyard}}
  passes: [["704.5g"]]
