title: A spell's exile clause catches the death that follows
note: The replacement lasts for the turn (611.2a), so it applies when 704.5g destroys the creature.
source: CR 611.2a, 704.5g
tags: [replacement, zones]
cards:
  Pyre Lash:
    type: Instant
    cost: "{1}{R}"
    text: Pyre Lash deals 3 damage to target creature. If that creature would die this turn, exile it instead.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: pyre, card: Pyre Lash}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - cast: {player: Ann, object: pyre, targets: [ox]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {ox: {zone: exile}}
  passes: [["704.5g"]]
