title: An ability is activated as though its creature had haste
note: The rule against new creatures does not apply (302.6).
source: CR 302.6
tags: [casting, activating]
cards:
  Brisk Elixir: {type: Artifact, cost: "{3}", text: You may activate abilities of creatures you control as though those creatures had haste.}
  Herb Gatherer: {type: Creature — Druid, cost: "{G}", power: 1, toughness: 1, text: "{T}: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: elixir, card: Brisk Elixir}
      - {id: tapper, card: Herb Gatherer, summoningSick: true}
  - name: Bob
actions:
  - activate: {player: Ann, object: tapper}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 21}
  unread: []
