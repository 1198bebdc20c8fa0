title: An empty board is not a concession
note: Bob has no permanents, hand or library, but only he can concede (104.3a).
source: CR 104.3a
tags: [shortcut]
cards:
  Loam Gorger: {type: Creature — Wurm, cost: "{4}{G}{G}", power: 6, toughness: 6}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: wurm, card: Loam Gorger}
  - name: Bob
    life: 1
    library: 0
    battlefield:
      - {id: bear, card: Bramble Bruin}
actions:
  - destroy: bear
  - advance: end
expect:
  status: settled
  result: ongoing
  players: {Bob: {lost: false, battlefield: 0}}
  passes: []
