title: A least cost applies after reductions
note: It affects the total directly, and comes last (601.2f).
source: CR 601.2f
tags: [casting, total-cost]
options: {mana: tracked}
cards:
  Mild Tonic: {type: Sorcery, cost: "{1}{W}", text: You gain 3 life.}
  Kind Mage: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: "Instant and sorcery spells you cast cost {1} less to cast."}
  Level Sphere: {type: Artifact, cost: "{3}", text: Each spell that would cost less than three mana to cast costs three mana to cast.}
players:
  - name: Ann
    hand:
      - {id: tonic, card: Mild Tonic}
    battlefield:
      - {id: cheap, card: Kind Mage}
    mana: {W: 4}
  - name: Bob
    battlefield:
      - {id: sphere, card: Level Sphere}
actions:
  - cast: {player: Ann, object: tonic}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {W: 1}}
  unread: []
