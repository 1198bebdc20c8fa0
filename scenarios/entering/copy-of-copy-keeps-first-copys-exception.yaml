title: A copy of a copy keeps the first copy's exception
note: >-
  Being 1/1 is part of the first token's copiable values (707.9b). Populate copies that token and makes another 1/1, so
  the Stone gives 1 life each time.
source: CR 707.9b
tags: [entering]
cards:
  Pocket Likeness:
    type: Sorcery
    cost: '{1}{U}'
    text: Create a token that's a copy of target creature, except it's 1/1.
  Twin Harvest:
    type: Sorcery
    cost: '{3}{G}'
    text: Populate.
  Tally Stone:
    type: Artifact
    cost: '{2}'
    text: Whenever a creature you control enters, you gain life equal to its toughness.
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - Tally Stone
    hand:
      - {id: likeness, card: Pocket Likeness}
      - {id: harvest, card: Twin Harvest}
  - name: Bob
    battlefield:
      - {id: bear, card: Crag Bear}
actions:
  - cast: {player: Ann, object: likeness, targets: [bear]}
  - resolve: all
  - cast: {player: Ann, object: harvest}
  - resolve: all
expect:
  refused: []
  players: {Ann: {life: 22, battlefield: 3}}
