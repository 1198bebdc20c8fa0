title: Unpreventable damage ignores a creature's own prevention and a fog
note: Each effect is applied but prevents nothing (615.12).
source: CR 615.12
tags: [replacement, amounts]
cards:
  Raw Nerve: {type: Enchantment, cost: "{1}{R}", text: Damage can't be prevented.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Mist Effigy:
    type: Creature — Spirit
    cost: "{2}{W}"
    power: 0
    toughness: 3
    text: Prevent all damage that would be dealt to this creature.
  Valley Mist: {type: Instant, cost: "{G}", text: Prevent all combat damage that would be dealt this turn.}
players:
  - name: Ann
    battlefield:
      - {id: spite, card: Raw Nerve}
      - {id: ox, card: Furrow Ox}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: mist, card: Mist Effigy}
    hand:
      - {id: fog, card: Valley Mist}
actions:
  - attack: {ox: Bob, bear: Bob}
  - block: {mist: ox}
  - pass: Ann
  - cast: {player: Bob, object: fog}
  - resolve: top
  - advance: combat-damage
choices:
  - {ask: replacement, about: mist, pick: mist}
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
  objects: {mist: {zone: graveyard}}
