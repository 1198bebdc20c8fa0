title: Damage that can't be prevented counts as none prevented this way
note: >-
  The prevention effect is applied but prevents nothing (615.12), so the Pilgrim takes 4 and Bob gains no life.
source: CR 615.12
tags: [replacement, amounts]
cards:
  Calm Pilgrim:
    type: Creature — Human
    cost: '{3}{W}'
    power: 1
    toughness: 5
    text: >-
      If damage would be dealt to this creature, prevent that damage. You gain life equal to the damage prevented this
      way.
  Sure Bolt:
    type: Instant
    cost: '{2}{R}'
    text: Damage can't be prevented this turn. Sure Bolt deals 4 damage to target creature.
players:
  - name: Ann
    hand:
      - {id: bolt, card: Sure Bolt}
  - name: Bob
    battlefield:
      - {id: pilgrim, card: Calm Pilgrim}
actions:
  - cast: {player: Ann, object: bolt, targets: [pilgrim]}
  - resolve: all
expect:
  players: {Bob: {life: 20}}
  objects: {pilgrim: {damage: 4}}
