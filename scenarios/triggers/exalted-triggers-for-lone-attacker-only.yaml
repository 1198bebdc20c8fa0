title: Exalted triggers for a lone attacker only
note: It triggers in Ann's first combat and not when two attack (702.83a).
source: CR 702.83a
tags: [triggers]
cards:
  Temple Squire: {type: Creature — Soldier, cost: "{W}", power: 1, toughness: 1, text: Exalted}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: exalt, card: Temple Squire}
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - attack: {bear: Bob}
  - advance: {turn: 3, step: main1}
  - attack: {bear: Bob, ox: Bob}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 12}}
