title: A reduction takes off generic mana
note: The spell costs {W} (601.2f, 118.7a).
source: CR 601.2f, 118.7a
tags: [casting, total-cost]
options: {mana: tracked}
cards:
  Mild Tonic: {type: Sorcery, cost: "{1}{W}", text: You gain 3 life.}
  Kind Mage: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: "Instant and sorcery spells you cast cost {1} less to cast."}
players:
  - name: Ann
    hand:
      - {id: tonic, card: Mild Tonic}
    battlefield:
      - {id: cheap, card: Kind Mage}
    mana: {W: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: tonic}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {W: 1}}
  unread: []
