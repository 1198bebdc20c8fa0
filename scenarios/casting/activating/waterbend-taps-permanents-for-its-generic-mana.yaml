title: Waterbend taps permanents for its generic mana
note: Each pays for one (701.67a).
source: CR 701.67a
tags: [casting, activating]
options: {mana: tracked}
cards:
  Tide Pupil: {type: Creature — Monk, cost: "{U}", power: 1, toughness: 1, text: "Waterbend {2}: You gain 2 life."}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: bend, card: Tide Pupil}
      - {id: relic, card: Plain Relic}
  - name: Bob
actions:
  - activate: {player: Ann, object: bend}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bend: {tapped: true}
    relic: {tapped: true}
  players:
    Ann: {life: 22}
  unread: []
