title: An effect bars the abilities of a chosen name
note: Other sources are free (602.5).
source: CR 602.5
tags: [casting, activating]
cards:
  Tea Monk: {type: Creature — Monk, cost: "{W}", power: 1, toughness: 1, text: "{2}: You gain 1 life."}
  Herb Gatherer: {type: Creature — Druid, cost: "{G}", power: 1, toughness: 1, text: "{T}: You gain 1 life."}
  Fine Needle: {type: Artifact, cost: "{1}", text: Activated abilities of sources with the chosen name can't be activated unless they're mana abilities.}
players:
  - name: Ann
    battlefield:
      - {id: monk, card: Tea Monk}
      - {id: tapper, card: Herb Gatherer}
  - name: Bob
    battlefield:
      - {id: needle, card: Fine Needle, chosen: {name: Tea Monk}}
actions:
  - activate: {player: Ann, object: monk}
  - activate: {player: Ann, object: tapper}
  - resolve: all
expect:
  status: settled
  refused: [1]
  players:
    Ann: {life: 21}
  unread: []
