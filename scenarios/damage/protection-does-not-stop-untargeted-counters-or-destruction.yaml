title: Protection does not stop untargeted counters or destruction
note: It prevents damage (702.16e) and targeting (702.16b), and the black spells do neither.
source: CR 702.16e, 702.16b
tags: [damage, near-miss]
cards:
  Ashen Pall: {type: Sorcery, cost: "{2}{B}", text: Put a -1/-1 counter on each creature.}
  Black Harvest: {type: Sorcery, cost: "{2}{B}{B}", text: Destroy all creatures.}
  Pale Outrider: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: Protection from black}
players:
  - name: Ann
    hand:
      - {id: pall, card: Ashen Pall}
      - {id: purge, card: Black Harvest}
  - name: Bob
    battlefield:
      - {id: knight, card: Pale Outrider}
      - {id: small, card: Pale Outrider, counters: {"-1/-1": 1}}
actions:
  - cast: {player: Ann, object: pall}
  - resolve: top
  - cast: {player: Ann, object: purge}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {knight: {zone: graveyard}, small: {zone: graveyard}}
  passes: [["704.5f"]]
