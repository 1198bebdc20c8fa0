title: After the kicker is named, it is the spell that deals the damage
note: The lifelink of the creature plays no part (120.7).
source: CR 120.7
tags: [casting, additional-costs]
cards:
  Parting Shot: {type: Sorcery, cost: "{1}{B}", text: "Kicker {R}\nTap target creature. If this spell was kicked, it deals 3 damage to target player."}
  Blood Cat: {type: Creature — Cat, cost: "{2}{B}", power: 3, toughness: 5, text: Lifelink}
players:
  - name: Ann
    hand:
      - {id: kickc, card: Parting Shot}
  - name: Bob
    battlefield:
      - {id: leech, card: Blood Cat}
actions:
  - cast: {player: Ann, object: kickc, with: [kicker], targets: [leech, Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Bob: {life: 17}
  unread: []
